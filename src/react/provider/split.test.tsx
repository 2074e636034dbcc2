import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { openSplit, splitUp } from '../../repository/split/testing/open-split.js';
import { openShop, PRODUCTS } from '../../state/testing/shop.js';
import { ConnectionError } from '../../wire/errors.js';
import { useMapFilter } from '../map/use-map-filter.js';
import { german, Recommendations, SearchProvider, Storefront } from '../index.js';
import { button, hitIds, rowsOf, searchBox, settle, total } from '../testing/show.js';

// jsdom's typed arrays and Blob are not those that Node's encoders and streams work with.
await vi.hoisted(async () => {
  const { Blob } = await import('node:buffer');
  Object.assign(globalThis, { Blob, Uint8Array: new TextEncoder().encode('').constructor });
});

const FACETS = ['category', 'brand', 'color', 'price', 'rating', 'available'];

/** A storefront on a split index. `line.hold` and `line.fail` pick the files that are late or lost. */
async function showSplit({ url = '', rows = PRODUCTS, profile = {}, line = {}, map = false, ...props } = {}) {
  history.replaceState(null, '', `/${url}`);
  const whole = await openShop(rows, { profile: { facets: FACETS, ...profile } });
  const built = await splitUp(whole.repository);
  const held = [];
  const { repository, rounds } = openSplit(built, async (name) => {
    if (line.hold?.(name)) await new Promise((release) => held.push(release));
    if (line.fail?.(name)) throw new ConnectionError(`${name} did not arrive.`);
    return built.files.get(name);
  });
  const queries = vi.spyOn(repository, 'query');
  render(
    <StrictMode>
      <SearchProvider repository={repository} {...props}>
        <Storefront map={map} />
      </SearchProvider>
    </StrictMode>,
  );
  await waitFor(() => expect(document.querySelector('[data-total], [role=alert]')).not.toBeNull());
  return {
    repository,
    rounds,
    asked: () => queries.mock.calls.map(([query]) => query.toArray()),
    release() {
      line.hold = undefined;
      for (const release of held.splice(0)) release();
    },
  };
}

const isColumn = (name) => /^c\d+-/.test(name);
const facet = (field) => document.querySelector(`[data-field="${field}"]`);
const type = (value) => fireEvent.change(searchBox(), { target: { value } });
const counted = () => waitFor(() => expect(document.querySelector('[aria-busy=true]')).toBeNull());

describe('the opening page needs only the head, and one file for its map', () => {
  function Clusters() {
    return <output>{useMapFilter().clusters.reduce((sum, { count }) => sum + count, 0)}</output>;
  }
  const rows = Array.from({ length: 300 }, (_, at) => ({
    ...PRODUCTS[at % PRODUCTS.length],
    id: `p${at}`,
    brand: `Brand ${at % 70}`,
    frame_size: `${at} cm frame`,
    lat: 40 + at / 100,
    lon: at / 50,
  }));

  test.each([
    ['with every kind of list, a slider, stars and a switch', { facets: [...FACETS, 'frame_size'] }],
    ['with a tree of checkboxes', { fields: { category: { kind: 'tree', match: 'any' } } }],
  ])('%s, and a map', async (_, profile) => {
    const { rounds } = await showSplit({ rows, profile, map: <Clusters /> });
    await counted();
    expect(document.querySelectorAll('[data-field]')).toHaveLength((profile.facets ?? FACETS).length);
    expect(document.querySelector('output')).toHaveTextContent('300');
    expect(rounds).toEqual([[expect.stringMatching(/^clusters-/)]]);
  });
});

describe('hits come before counts', () => {
  test('a link shows its hits beside busy placeholders, and then exact counts', async () => {
    const { release } = await showSplit({ url: '?q=mug', line: { hold: isColumn } });
    expect(hitIds().sort()).toEqual(['beaker', 'cup', 'mug']);
    expect(document.querySelector('.aisle-hits')).toHaveAttribute('aria-busy', 'false');
    for (const field of FACETS) expect(facet(field)).toHaveAttribute('aria-busy', 'true');
    expect(document.querySelector('.aisle-option-count')).toBeNull();
    const brands = facet('brand');
    release();
    await counted();
    expect(rowsOf('brand')).toEqual(['Alder 2', 'Norvik 1']);
    expect(facet('brand')).toBe(brands);
  });

  test('filters keep their last values, marked busy, and the search is reported once', async () => {
    const onEvent = vi.fn();
    const { release, repository } = await showSplit({ line: { hold: isColumn }, onEvent });
    const made = [];
    repository.subscribe(({ name, payload }) => name === 'QueryWasMade' && made.push(payload.text));
    type('mug');
    await waitFor(() => expect(onEvent).toHaveBeenCalled());
    expect(total()).toBe(3);
    expect(rowsOf('brand')).toEqual(['Norvik 5', 'Brook 3', 'Alder 2']);
    expect(facet('brand')).toHaveAttribute('aria-busy', 'true');
    release();
    await counted();
    expect(rowsOf('brand')).toEqual(['Alder 2', 'Norvik 1']);
    fireEvent.click(document.querySelector('.aisle-hit'));
    expect(onEvent.mock.calls.map(([{ type }]) => type)).toEqual(['search', 'click']);
    expect(made).toEqual(['mug']);
  });

  test('a search that is replaced before its hits arrive never asks for its counts', async () => {
    const { release, asked } = await showSplit({ line: { hold: () => true } });
    type('mug');
    await settle();
    type('wool');
    await settle();
    release();
    await waitFor(() => expect(rowsOf('brand')).toEqual(['Brook 1', 'Norvik 1']));
    expect(asked().flatMap(({ q, defer_counts }) => (defer_counts ? [] : q))).toEqual(['wool']);
  });

  test('when the counts fail, the hits stay and a retry brings them', async () => {
    const line = { fail: isColumn };
    await showSplit({ url: '?q=mug', line });
    expect(await screen.findByRole('alert')).toHaveTextContent('The filters could not be updated');
    expect(hitIds()).toHaveLength(3);
    expect(facet('brand')).toHaveAttribute('aria-busy', 'true');
    line.fail = undefined;
    fireEvent.click(button('Try again'));
    await counted();
    expect(rowsOf('brand')).toEqual(['Alder 2', 'Norvik 1']);
    expect(screen.queryByRole('alert')).toBeNull();
  });
});

describe('a search whose files do not arrive', () => {
  test('shows no hits and no count as current, and the next key recovers', async () => {
    const line = { fail: () => true };
    await showSplit({ line });
    type('mu');
    expect(await screen.findByRole('alert')).toHaveTextContent('Check your connection');
    expect(hitIds()).toEqual([]);
    expect(facet('brand')).toHaveAttribute('aria-busy', 'true');
    line.fail = undefined;
    type('mug');
    await waitFor(() => expect(hitIds()).toHaveLength(3));
    expect(screen.queryByRole('alert')).toBeNull();
  });

  test('says in the shopper’s language that it needs the network, and goes on once that is back', async () => {
    const line = { fail: () => true };
    vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
    await showSplit({ url: '?q=mug', line, labels: german });
    expect(screen.getByRole('alert').textContent).toBe(
      german.searchFailed + german.needsNetwork + german.retry,
    );
    line.fail = undefined;
    act(() => void dispatchEvent(new Event('online')));
    await waitFor(() => expect(rowsOf('brand')).toEqual(['Alder 2', 'Norvik 1']));
  });
});

test('similar items that could not be fetched come when the network is back', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const line = { fail: () => true };
  await showSplit({ line, map: <Recommendations similarTo="mug" /> });
  await waitFor(() => expect(warn).toHaveBeenCalled());
  line.fail = undefined;
  act(() => void dispatchEvent(new Event('online')));
  expect(await screen.findByRole('group', { name: 'Similar items' })).toHaveTextContent('Tin Mug');
});
