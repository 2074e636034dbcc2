import { GIFT_CAMPAIGN } from '../../demo/sources.js';
import type { WorkerRepository } from '../../src/index.js';

export const PRODUCT_PAGE = { publicationPoint: 'product', campaign: 'default' };

/** Gives the demo's products two campaigns and a model. */
export async function merchandise(repository: WorkerRepository): Promise<void> {
  const { recommendations } = repository;
  await repository.putCampaign({ ...GIFT_CAMPAIGN, banner: { ...GIFT_CAMPAIGN.banner, url: '#gifts' } });
  await repository.putCampaign({
    uid: 'Baskets',
    match_criteria: [{ type: 'includes_similar', text: 'basket' }],
    banner: { title: 'Free delivery on baskets', text: 'Until Sunday.' },
  });
  const recommended = ['10004', '10002', '10005', '10006', '10007'].map((item) => ({ item, score: '1' }));
  await recommendations.createModel({ name: 'together', signalOrder: ['product'] });
  await recommendations.upload('together', JSON.stringify({ signalId: '10001', recommended }));
  await recommendations.publish('together');
  await recommendations.putContainer({ ...PRODUCT_PAGE, models: ['together'] });
}
