import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { expect } from 'vitest';
import { EMPTY_STATE } from '../../state/search-state.js';
import { search } from '../../state/search.js';
import { openShop } from '../../state/testing/shop.js';
import { Hits, SearchProvider, Stats } from '../index.js';

/** Lets the engine answer. It runs in this thread, so one turn of the event loop is enough. */
export const settle = () => act(() => new Promise((resolve) => setTimeout(resolve)));

/** Mounts widgets beside `Stats` and `Hits`, over the real engine, and waits for the first answer. */
export async function show(widgets, { url = '', rows, shop: options, isPage = false, ...props } = {}) {
  history.replaceState(null, '', `/${url}`);
  const shop = await openShop(rows, options);
  // An unknown word makes the engine load its list of words, which takes longer than `settle` waits.
  await search(shop.repository, shop.profile, { ...EMPTY_STATE, text: 'zzzzq' });
  shop.queries.length = 0;
  const page = (children) => (
    <StrictMode>
      <SearchProvider repository={shop.repository} {...props}>
        {children}
        {!isPage && <Stats />}
        {!isPage && <Hits />}
      </SearchProvider>
    </StrictMode>
  );
  const view = render(page(widgets));
  await waitFor(() => expect(document.querySelector('.aisle-stats')).toHaveAttribute('data-total'));
  await settle();
  return {
    ...shop,
    user: userEvent.setup({ pointerEventsCheck: 0 }),
    rerender: (children) => view.rerender(page(children)),
  };
}

export const hitIds = () => [...document.querySelectorAll('.aisle-hits > li')].map((hit) => hit.dataset.id);
export const total = () => Number(document.querySelector('.aisle-stats').dataset.total);
export const address = () => decodeURIComponent(location.search.replaceAll('+', ' '));
export const searchBox = () => document.querySelector('[role=search] input[type=search]');
export const button = (name) => screen.getByRole('button', { name });
export const checkbox = (name) => screen.getByRole('checkbox', { name });
export const texts = (selector) =>
  [...document.querySelectorAll(selector)].map((node) => node.textContent.trim());

/** Each row of a filter, as its value and then its count. */
export const rowsOf = (field) => texts(`[data-field="${field}"] .aisle-option`);
