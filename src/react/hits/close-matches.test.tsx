import { screen, within } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { Hits, InfiniteHits, NoResults, Pagination, Stats, Storefront, useHits } from '../index.js';
import { hitIds, show, texts, total } from '../testing/show.js';

const closeIds = () =>
  [...document.querySelectorAll('.aisle-close-matches li')].map((row) => row.dataset.id).sort();
const page = (widgets, options) =>
  show([<Stats key="s" />, widgets], { url: '?q=tin+mug', isPage: true, ...options });

test.each([Hits, InfiniteHits, Storefront])(
  'close matches follow the results, outside the total (%#)',
  async (List) => {
    await page(<List key="l" />);
    expect([total(), hitIds(), closeIds()]).toEqual([1, ['cup'], ['beaker', 'mug']]);
    const heading = screen.getByRole('heading', { name: 'Close matches' });
    expect(document.querySelector('.aisle-hits').compareDocumentPosition(heading)).toBe(
      Node.DOCUMENT_POSITION_FOLLOWING,
    );
  },
);

test.each([Hits, InfiniteHits, Storefront])('closeMatches={false} leaves them out (%#)', async (List) => {
  await page(<List key="l" closeMatches={false} />);
  expect([hitIds(), closeIds()]).toEqual([['cup'], []]);
});

test('with no results they stand under the advice, which shows no product of its own', async () => {
  await page([<NoResults key="n" />, <Hits key="h" />], { url: '?q=wool+dress' });
  expect([total(), closeIds()]).toEqual([0, ['blanket', 'rug']]);
  expect(texts('.aisle-card-title').sort()).toEqual(['Wool Blanket', 'Wool Rug']);
  expect(screen.getByRole('button', { name: 'Search for “wool”, 2 results' })).toBeVisible();
});

test('they come only after the last page, and add no page', async () => {
  const rows = ['Red Hat', 'Red Wool Hat', 'Blue Hat'].map((title, id) => ({ id, title }));
  const { user } = await page([<Hits key="h" />, <Pagination key="p" />], {
    rows,
    url: '?q=red+hat&count=1',
  });
  expect([texts('.aisle-pagination li').filter(Boolean), closeIds()]).toEqual([['1', '2'], []]);
  await user.click(screen.getByRole('link', { name: 'Page 2' }));
  expect(closeIds()).toEqual(['2']);
});

test('they take a custom card, and their clicks have a source and positions of their own', async () => {
  const [onEvent, onItemClick] = [vi.fn(), vi.fn()];
  const { user } = await page(
    <Hits key="h" renderItem={(hit) => <b>{hit.title}</b>} onItemClick={onItemClick} />,
    { onEvent },
  );
  await user.click(within(screen.getByRole('group', { name: 'Close matches' })).getAllByText(/Mug/)[0]);
  expect(texts('.aisle-close-matches b').sort()).toEqual(['Glass Mug', 'Stone Mug']);
  expect(onItemClick).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ isCloseMatch: true }), 1);
  expect(onEvent.mock.calls.map(([event]) => event)).toMatchObject([
    { type: 'search', total: 1 },
    { type: 'click', source: 'close-matches', position: 1, query: 'tin mug' },
  ]);
});

test('useHits gives them to markup of one’s own', async () => {
  function Own() {
    return useHits().closeMatches.map(({ id, title }) => <i key={id}>{title}</i>);
  }
  await page(<Own key="o" />);
  expect(texts('i').sort()).toEqual(['Glass Mug', 'Stone Mug']);
});

test.each([
  ['mugs', 'Mug'],
  ['blankit', 'Blanket'],
  ['shovel', 'Spade'],
])('"%s" marks "%s" on the card', async (text, marked) => {
  await page(<Hits key="h" />, { url: `?q=${text}` });
  expect(new Set(texts('.aisle-hits .aisle-card-title mark'))).toEqual(new Set([marked]));
});
