import type { CampaignJson } from '../src/wire/types.js';
import type { WorkbenchSettings } from '../src/preview/workbench.js';
import type { WorkerRepositoryOptions } from '../src/repository/worker-repository.js';

export const SHOP: WorkerRepositoryOptions = { catalog: 'catalogs/shop.jsonl' };

export const GIFT_CAMPAIGN: CampaignJson = {
  uid: 'Gift season',
  match_criteria: [{ type: 'includes_exact', text: 'gift, gifts' }],
  boosting_filters: [{ filter: { field: 'brand', values: ['Hearthling'] }, factor: 5 }],
  banner: {
    title: 'Gifts for the home',
    text: 'Our favorites from Hearthling come first.',
    image: 'catalogs/artwork/basket.svg#gray',
    url: '?brand=Hearthling',
  },
};

export const SHOP_MERCHANDISE: WorkbenchSettings = { id: 'demo', file: { campaigns: [GIFT_CAMPAIGN] } };

export const PLACES: WorkerRepositoryOptions = {
  catalog: 'catalogs/places.csv',
  catalogOptions: { profile: { ranking: [{ field: 'population', order: 'desc' }] } },
};
