import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { metadataFields } from '../../repository/built-in/metadata-fields.js';
import { Banner, Hits, Recommendations, SearchBox, SearchDialog, Stats, useSearchEvents } from '../index.js';
import { button, hitIds, searchBox, settle, show, texts } from '../testing/show.js';

const BROOK = {
  uid: 'brook',
  boosting_filters: [{ filter: { field: 'brand', values: ['Brook'] }, factor: 9 }],
};
const DAY_MS = 86_400_000;

const pass = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
async function type(value, wait = 10) {
  fireEvent.change(searchBox(), { target: { value } });
  await pass(wait);
}
/** Stops the clock, once the first answer is on screen. */
const showFrozen = (...args) => show(...args).finally(() => vi.useFakeTimers());

describe('campaigns', () => {
  test('start and end with the clock, with nobody typing, and in answers that were cached', async () => {
    const { repository, queries } = await showFrozen([
      <SearchBox key={1} suggestions={false} />,
      <Banner key={2} />,
    ]);
    const now = Date.now() / 1000;
    await act(() =>
      repository.putCampaign({ ...BROOK, from: now + 10, to: now + 20, banner: { title: 'Sale' } }),
    );
    await type('wool');
    const shown = () => [hitIds(), texts('.aisle-banner-title'), texts('.aisle-card-mark')];
    expect(shown()).toEqual([['blanket', 'rug'], [], []]);
    await pass(10_100);
    expect(shown()).toEqual([['rug', 'blanket'], ['Sale'], ['Featured']]);
    await type('mug');
    await pass(10_000);
    await type('wool', 0);
    expect(shown()).toEqual([['blanket', 'rug'], [], []]);
    queries.length = 0;
    await pass(DAY_MS);
    expect([queries, vi.getTimerCount()]).toEqual([[], 0]);
  });

  test('cost no query while their end is months away', async () => {
    const { repository, queries } = await showFrozen(null);
    await act(() => repository.putCampaign({ ...BROOK, to: (Date.now() + 90 * DAY_MS) / 1000 }));
    await pass(10);
    queries.length = 0;
    await pass(120_000);
    expect(queries).toEqual([]);
  });

  test('the card tells a promoted hit from a boosted one, and leaves a lowered one unmarked', async () => {
    const items_promoted = [{ id: 'mug', type: 'product' }];
    const execute = (message, next) => next({ ...message, query: { ...message.query, items_promoted } });
    const { repository } = await show(null, { shop: { plugins: [{ subscribes: ['Query'], execute }] } });
    await act(() => repository.putCampaign(BROOK));
    const lowered = { filter: { field: 'color', values: ['Gray', 'Green'] }, factor: -10 };
    await act(() => repository.putCampaign({ uid: 'lower', boosting_filters: [lowered] }));
    await waitFor(() => expect(texts('.aisle-card-mark')).toEqual(['Top pick', 'Featured']));
    expect(hitIds().slice(0, 2)).toEqual(['mug', 'pot']);
  });

  test('a banner is text, and follows only safe links', async () => {
    const { repository } = await show(<Banner />);
    expect(document.querySelector('.aisle-banner')).toBeNull();
    const banners = [
      { title: '<b>Hi</b>', url: 'java\tscript:alert(1)', image: 'data:text/html,x' },
      { image: 'javascript:alert(1)' },
      { image: '/sale.png', url: '/sale' },
    ];
    for (const [uid, banner] of banners.entries()) await act(() => repository.putCampaign({ uid, banner }));
    await settle();
    expect(texts('[data-campaign]')).toEqual(['<b>Hi</b>', '']);
    expect(document.querySelectorAll('.aisle-banner :is(a, img, b)')).toHaveLength(2);
    expect(screen.getByRole('link', { name: 'Promotion' })).toHaveAttribute('href', '/sale');
  });
});

describe('Recommendations', () => {
  const place = { publicationPoint: 'product', campaign: 'default' };
  const recommended = () =>
    [...document.querySelectorAll('.aisle-recommendations li')].map((li) => li.dataset.id);

  async function publish({ recommendations }, lists) {
    await recommendations.createModel({ name: 'also', signalOrder: ['product'] });
    const lines = Object.entries(lists).map(([signalId, ids]) =>
      JSON.stringify({ signalId, recommended: ids.map((item) => ({ item, score: '1' })) }),
    );
    await recommendations.upload('also', lines.join('\n'));
    await recommendations.publish('also');
    await recommendations.putContainer({ ...place, models: ['also'] });
  }

  test("keeps the model's order, less what is gone or out of stock, and follows the catalog", async () => {
    const gone = Array.from({ length: 60 }, (_, at) => `gone-${at}`);
    const { repository } = await show(<Recommendations {...place} signalId="mug" limit={3} />);
    await act(() => publish(repository, { mug: ['rug', 'beaker', ...gone, 'rug', 'cup', 'pot', 'rake'] }));
    await waitFor(() => expect(recommended()).toEqual(['rug', 'cup', 'pot']));
    expect(screen.getByRole('group', { name: 'Recommended for you' })).toHaveAttribute('data-model', 'also');
    repository.deleteItem({ toArray: () => ({ id: 'cup', type: 'product' }) });
    await act(() => repository.flush());
    await waitFor(() => expect(recommended()).toEqual(['rug', 'pot', 'rake']));
  });

  test('falls back to similar items, and draws nothing when there are none', async () => {
    const { repository, rerender } = await show(<Recommendations {...place} signalId="mug" limit={2} />);
    await act(() => publish(repository, { mug: ['beaker'] }));
    await waitFor(() => expect(recommended()).toEqual(['cup', 'whisk']));
    expect(texts('.aisle-recommendations-title')).toEqual(['Similar items']);
    rerender(<Recommendations {...place} signalId="unknown" />);
    await settle();
    expect(document.querySelector('.aisle-recommendations')).toBeNull();
  });

  test('shows a product once, by the id of a variant or of its group, and heeds fresh stock', async () => {
    const rows = ['a1', 'a2', 'b1', 'b2', 'c1'].map((id) => ({
      id,
      title: id,
      group: id[0],
      available: id !== 'b1',
    }));
    const plugins = [metadataFields(async () => ({ c1: { available: false } }))];
    const widget = <Recommendations {...place} signalId="x" />;
    const { repository } = await show(widget, { rows, shop: { plugins, profile: { group: 'group' } } });
    await act(() => publish(repository, { x: ['c1', 'b', 'a2', 'a1'] }));
    await waitFor(() => expect(recommended()).toEqual(['b2', 'a2']));
  });
});

describe('onEvent', () => {
  function Buy({ id }) {
    const { reportConversion } = useSearchEvents();
    function buy(event) {
      event.stopPropagation();
      reportConversion(id, 'cart');
    }
    return <button onClick={buy}>Buy {id}</button>;
  }
  async function listen(widgets, options) {
    const events = [];
    return { events, ...(await showFrozen(widgets, { onEvent: (event) => events.push(event), ...options })) };
  }

  test('hears a search once it has settled, and not the blank page or each keystroke', async () => {
    const { events } = await listen(<SearchBox />);
    await pass(5000);
    for (const text of ['w', 'wo', 'woo', 'wool']) await type(text, 300);
    await pass(1000);
    await type('wool ', 2000);
    await type('zzzz', 2000);
    expect(events).toMatchObject([
      { type: 'search', query: 'wool', total: 2, filters: {} },
      { type: 'search', query: 'zzzz', total: 0 },
    ]);
  });

  test('ties clicks and conversions in custom cards to their search, with positions across pages', async () => {
    const page = [<Stats key={1} />, <Hits key={2} renderItem={({ id }) => <Buy id={id} />} />];
    const { events } = await listen(page, { isPage: true, url: '?q=mug&not.brand=Brook&count=2&page=2' });
    const [id] = hitIds();
    fireEvent.click(button(`Buy ${id}`));
    await pass(5000);
    const common = { query: 'mug', searchId: events[0].searchId, at: expect.any(Number) };
    expect(events).toEqual([
      { ...common, type: 'search', total: 3, filters: { 'not.brand': ['Brook'] } },
      { ...common, type: 'click', id, position: 3, source: 'hits' },
      { ...common, type: 'conversion', id, position: 3, name: 'cart' },
    ]);
  });

  test("hears of the dialog's suggestions, and of recommendations", async () => {
    const { events, rerender } = await listen(<SearchDialog onItemClick={() => {}} />);
    fireEvent.click(button(/Search/));
    await type('wool');
    fireEvent.click(screen.getByRole('option', { name: /Wool Rug.*Brook/ }));
    vi.useRealTimers();
    rerender(<Recommendations similarTo="rug" />);
    fireEvent.click(await waitFor(() => screen.getByRole('group').querySelector('li')));
    expect(events).toMatchObject([
      { type: 'search', query: 'wool' },
      { type: 'click', id: 'rug', position: 2, source: 'suggestions', searchId: events[0].searchId },
      { type: 'click', id: 'blanket', position: 1, source: 'recommendations', query: '' },
    ]);
  });

  test('may throw, and the click still counts', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const onItemClick = vi.fn();
    const onEvent = () => JSON.parse('not JSON');
    const page = [<Stats key={1} />, <Hits key={2} onItemClick={onItemClick} />];
    const { user } = await show(page, { isPage: true, onEvent });
    await user.click(screen.getByText('Clay Pot'));
    expect(onItemClick).toHaveBeenCalledOnce();
    expect(logged.mock.calls).toEqual([['Aisle: onEvent failed.', expect.any(SyntaxError)]]);
    logged.mockClear();
  });
});
