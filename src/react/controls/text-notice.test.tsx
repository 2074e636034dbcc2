import { render, screen, waitFor } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { getInitialResults } from '../../state/initial-results.js';
import { openShop } from '../../state/testing/shop.js';
import {
  Hits,
  InfiniteHits,
  NoResults,
  SearchBox,
  SearchDialog,
  SearchProvider,
  Stats,
  Storefront,
} from '../index.js';
import { address, button, searchBox, show, texts, total } from '../testing/show.js';

const DROPPED = 'No results with “nike”. Showing results for “steel spade”.';
const told = () => texts('.aisle-stats, .aisle-correction').sort();

describe('dropped words', () => {
  const url = '?q=nike+steel+spade';

  test.each([
    ['Hits', <Hits key="h" />],
    ['InfiniteHits', <InfiniteHits key="i" />],
    ['NoResults', <NoResults key="n" />],
    ['NoResults beside Hits', [<NoResults key="n" />, <Hits key="h" />]],
  ])('are named once by %s', async (_, widgets) => {
    await show([<Stats key="s" />, widgets], { url, isPage: true });
    expect(told()).toEqual(['1 result for “steel spade”', DROPPED]);
  });

  test('are told by Stats when it is alone', async () => {
    await show(<Stats />, { url, isPage: true });
    expect(told()).toEqual(['1 result for “steel spade” (nothing matches “nike steel spade”)']);
  });

  test('are named once by Storefront, in a server’s markup too', async () => {
    const { repository } = await openShop();
    const initialResults = await getInitialResults(repository, { search: url });
    const html = renderToString(
      <SearchProvider repository={repository} initialResults={initialResults}>
        <Storefront />
      </SearchProvider>,
    );
    expect(html.match(/No results with|nothing matches/g)).toEqual(['No results with']);
  });

  test('are named beside the corrected spelling of the rest', async () => {
    await show(null, { url: '?q=nike+blankit' });
    expect(texts('.aisle-correction')).toEqual(['No results with “nike”. Showing results for “blanket”.']);
  });

  test.each([
    ['mug for kids', 'kids', 'mug'],
    ['nike and adidas mug under 9', 'nike, adidas', 'mug under 9'],
  ])('take the words that lead to them out of "%s"', async (text, words, kept) => {
    await show(null, { url: `?q=${text}` });
    expect(texts('.aisle-correction')).toEqual([
      `No results with “${words}”. Showing results for “${kept}”.`,
    ]);
  });

  test('are named in the dialog', async () => {
    const { user } = await show(<SearchDialog defaultOpen />);
    await user.type(searchBox(), 'nike steel spade');
    expect(texts('dialog .aisle-correction')).toEqual([DROPPED]);
  });

  test('are announced with the count and the close matches', async () => {
    const { user } = await show(<SearchBox />);
    await user.type(searchBox(), 'nike steel spade');
    const message = /^1 result for “steel spade” \(nothing matches “nike steel spade”\)\. Close matches: \d$/;
    await waitFor(() => expect(screen.getByRole('status')).toHaveTextContent(message), { timeout: 10_000 });
  });
});

test('Hits tells of a correction when nothing else on the page can', async () => {
  const { repository } = await openShop();
  render(
    <SearchProvider repository={repository} routing={false} initialState={{ text: 'blankit' }}>
      <Hits />
    </SearchProvider>,
  );
  expect(await screen.findByText('Nothing matches “blankit”. Showing results for “blanket”.')).toBeVisible();
});

describe('a spelling that was only offered', () => {
  /** Answers "qqq" as a back end does whose word list could not be loaded. */
  const offering = {
    async execute(message, next) {
      const result = await next(message);
      if (!message.query?.q?.includes('qqq')) return result;
      return {
        ...result,
        metadata: { ...result.metadata, plan: { ...result.metadata.plan, offered_text: 'rake' } },
      };
    },
  };

  test.each([
    ['NoResults', <NoResults key="n" />, 'qqq'],
    ['NoResults, with results', <NoResults key="n" />, 'qqq mug'],
    ['Hits', null, 'qqq'],
  ])('is a button in %s', async (_, widget, text) => {
    const { user } = await show(widget, { url: `?q=${text}`, shop: { plugins: [offering] } });
    await user.click(button('Did you mean “rake”?'));
    expect([address(), total()]).toEqual(['?q=rake', 1]);
    expect(document.querySelector('.aisle-hits')).toHaveFocus();
  });
});
