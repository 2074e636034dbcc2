import { act, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { getInitialResults } from '../../state/initial-results.js';
import { openShop } from '../../state/testing/shop.js';
import { SearchProvider, Storefront } from '../index.js';
import { createGate } from '../testing/gate.js';
import { address, checkbox, hitIds, searchBox, settle, texts } from '../testing/show.js';

/** Puts a server's markup for one search a prefix into the page. The page's own engine has yet to answer. */
async function serve(search, prefixes) {
  history.replaceState(null, '', search);
  const gate = createGate();
  const { repository } = await openShop(undefined, { plugins: [gate] });
  const page = await Promise.all(
    prefixes.map(async (urlPrefix) => {
      const sent = JSON.stringify(await getInitialResults(repository, { search, urlPrefix }));
      return (
        <SearchProvider
          key={urlPrefix}
          repository={repository}
          urlPrefix={urlPrefix}
          initialResults={JSON.parse(sent)}
        >
          <Storefront />
        </SearchProvider>
      );
    }),
  );
  gate.isShut = true;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(page);

  async function hydrate() {
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, page, { onRecoverableError }));
    onTestFinished(() => {
      act(() => root.unmount());
      container.remove();
    });
    await settle();
    expect(onRecoverableError).not.toHaveBeenCalled();
  }
  async function answer() {
    gate.isShut = false;
    for (const release of gate.held) release();
    await settle();
  }
  return { container, hydrate, answer };
}

test('R2: two searches on a page each hydrate their own results, and nothing moves', async () => {
  const { container, hydrate, answer } = await serve('?a.q=mug&b.category=Garden+>+Tools&b.price=..25', [
    'a.',
    'b.',
  ]);
  const [served, firstHit] = [container.textContent, container.querySelector('.aisle-hit')];
  expect(texts('.aisle-stats')).toEqual(['3 results for “mug”', '2 results']);
  await hydrate();
  expect(container.textContent).toBe(served);
  await answer();
  expect(container.textContent).toBe(served);
  expect(firstHit).toBeInTheDocument();
  await userEvent.click(checkbox('Alder 2'));
  expect(texts('.aisle-stats')).toEqual(['2 results for “mug”', '2 results']);
});

test('what is typed before the page’s code arrives is searched', async () => {
  const { hydrate, answer } = await serve('?', ['']);
  await userEvent.type(screen.getByRole('combobox', { name: 'Search' }), 'rake');
  await hydrate();
  await answer();
  expect([searchBox().value, hitIds(), address()]).toEqual(['rake', ['rake'], '?q=rake']);
});
