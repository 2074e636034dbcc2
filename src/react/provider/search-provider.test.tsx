import { QueryClient, QueryClientProvider, onlineManager, useQueryClient } from '@tanstack/react-query';
import { act, fireEvent, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Profiler, useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ItemUUID, Query } from '../../index.js';
import { openShop } from '../../state/testing/shop.js';
import * as kit from '../index.js';
import { createGate } from '../testing/gate.js';
import { address, button, checkbox, hitIds, searchBox, settle, show, texts, total } from '../testing/show.js';

const { ActiveFilters, FacetList, Hits, SearchBox, SearchProvider, Stats } = kit;
const BOX_AND_BRANDS = (
  <>
    <SearchBox />
    <FacetList field="brand" />
    <ActiveFilters />
  </>
);

describe('the address', () => {
  test('U4: bad parts are ignored and good ones apply', async () => {
    await show(BOX_AND_BRANDS, { url: '?page=-3&sort=magic&%&q=mug&brand=Alder' });
    expect([total(), searchBox().value]).toEqual([2, 'mug']);
    expect(checkbox('Alder 2')).toBeChecked();
  });

  test('U5: follows a host’s router that tells only by rendering', async () => {
    const { repository } = await openShop();
    function Host() {
      const [search, setSearch] = useState('?q=rug');
      return (
        <SearchProvider repository={repository} routing={{ read: () => search, write: setSearch }}>
          <button onClick={() => setSearch('?q=mug')}>Mugs</button>
          <output>{search}</output>
          {BOX_AND_BRANDS}
          <Stats />
        </SearchProvider>
      );
    }
    render(<Host />);
    await screen.findByText('1 result for “rug”');
    const box = searchBox();
    await userEvent.click(button('Mugs'));
    expect([box.value, box.isConnected, total()]).toEqual(['mug', true, 3]);
    await userEvent.click(checkbox('Alder 2'));
    expect([texts('output'), total(), address()]).toEqual([['?q=mug&brand=Alder'], 2, '']);
  });

  test('U6: it is written with the click, and never after', async () => {
    const gate = createGate();
    const { user } = await show(BOX_AND_BRANDS, { shop: { plugins: [gate] } });
    gate.isShut = true;
    await user.click(checkbox('Alder 2'));
    expect(address()).toBe('?brand=Alder');
    history.pushState(null, '', '/products/cup');
    for (const release of gate.held) release();
    await settle();
    expect(location.pathname + location.search).toBe('/products/cup');
  });

  test('is left alone when routing is off', async () => {
    const onStateChange = vi.fn();
    const { user } = await show(BOX_AND_BRANDS, {
      url: '?q=rug',
      routing: false,
      initialState: { text: 'mug' },
      onStateChange,
    });
    await user.click(checkbox('Alder 2'));
    expect([total(), address()]).toEqual([2, '?q=rug']);
    expect(onStateChange).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ filters: { brand: ['Alder'] } }),
    );
  });

  test('is shared by two providers, each under its prefix', async () => {
    const { repository } = await openShop();
    history.replaceState(null, '', '?a.q=mug&b.q=wool');
    const search = (name) => (
      <section aria-label={name}>
        <SearchProvider repository={repository} urlPrefix={`${name}.`}>
          {BOX_AND_BRANDS}
          <Stats />
        </SearchProvider>
      </section>
    );
    render(
      <>
        {search('a')}
        {search('b')}
      </>,
    );
    await userEvent.click(await screen.findByRole('checkbox', { name: 'Alder 2' }));
    await userEvent.type(within(screen.getByRole('region', { name: 'b' })).getByRole('combobox'), ' r');
    expect(texts('.aisle-stats')).toEqual(['2 results for “mug”', '1 result for “wool r”']);
    expect(address()).toBe('?a.q=mug&a.brand=Alder&b.q=wool r');
  });
});

test('the host’s QueryClient is left alone, and being offline stops nothing', async () => {
  onlineManager.setOnline(false);
  onTestFinished(() => onlineManager.setOnline(true));
  const client = new QueryClient({ defaultOptions: { queries: { enabled: false } } });
  const { repository } = await openShop();
  const Probe = () => String(useQueryClient() === client);
  render(
    <QueryClientProvider client={client}>
      <SearchProvider repository={repository}>
        <Probe />
        <Stats />
      </SearchProvider>
    </QueryClientProvider>,
  );
  await screen.findByText('10 results');
  expect(screen.getByText('true')).toBeVisible();
  expect(client.getQueryCache().getAll()).toEqual([]);
});

test('a keystroke takes one query, and renders only what it changes', async () => {
  const rendered = new Set();
  const renderItem = vi.fn((hit) => hit.title);
  const widgets = {
    box: <SearchBox />,
    stats: <Stats />,
    hits: <Hits renderItem={renderItem} />,
    filters: <kit.Filters />,
    sort: <kit.SortMenu />,
    pages: <kit.Pagination />,
    chips: <ActiveFilters />,
    advice: <kit.NoResults />,
  };
  const { user, queries } = await show(
    Object.entries(widgets).map(([id, widget]) => (
      <Profiler key={id} id={id} onRender={() => rendered.add(id)}>
        {widget}
      </Profiler>
    )),
    { isPage: true },
  );
  async function type(letters) {
    rendered.clear();
    renderItem.mockClear();
    queries.length = 0;
    await user.keyboard(letters);
    return [...rendered].sort();
  }
  await user.click(searchBox());
  expect(await type('wo')).toEqual(['box', 'filters', 'hits', 'stats']);
  expect(queries).toHaveLength(2);
  // The same two hits, with the same marks, so only the text differs.
  expect((await type('o')).filter((id) => id !== 'hits')).toEqual(['box', 'stats']);
  expect(renderItem).not.toHaveBeenCalled();
});

test('a remembered answer follows its letter, but comes at once on Back', async () => {
  const { user, queries } = await show(<SearchBox />);
  const all = total();
  await user.type(searchBox(), 'mug');
  queries.length = 0;

  vi.useFakeTimers({ toFake: ['setTimeout'] });
  fireEvent.change(searchBox(), { target: { value: '' } });
  await act(async () => {});
  const beforeTimers = [searchBox().value, total()];
  await act(() => vi.advanceTimersByTimeAsync(0));
  vi.useRealTimers();
  expect(beforeTimers).toEqual(['', 3]);
  expect(total()).toBe(all);

  history.replaceState(null, '', '?q=mug');
  await act(async () => dispatchEvent(new PopStateEvent('popstate')));
  expect([total(), queries]).toEqual([3, []]);
});

test('a write to the repository shows at once', async () => {
  const { repository } = await show(null, { url: '?q=wool' });
  const { type } = (await repository.query(Query.createMatchAll())).getFirstItem().getUUID().toArray();
  repository.deleteItem(new ItemUUID('rug', type));
  await act(() => repository.flush());
  await settle();
  expect(hitIds()).toEqual(['blanket']);
});

describe('what goes wrong', () => {
  test('a failed search shows one alert with its cause, and can be tried again', async () => {
    const gate = createGate();
    const { user } = await show(<SearchBox suggestions={false} />, { shop: { plugins: [gate] } });
    gate.failure = new Error('The index is being moved.');
    await user.type(searchBox(), 'mug');
    expect(screen.getByRole('alert')).toHaveTextContent(/The search failed.*The index is being moved/);
    expect(hitIds()).toEqual([]);
    gate.failure = undefined;
    await user.click(button('Try again'));
    expect([total(), screen.queryByRole('alert')]).toEqual([3, null]);
  });

  test('an empty catalog shows an alert, even with no Hits, and nothing of the one before', async () => {
    const page = (source) => (
      <SearchProvider {...source}>
        <kit.SortMenu />
      </SearchProvider>
    );
    const { rerender } = render(page({ repository: (await openShop()).repository }));
    const menu = await screen.findByLabelText('Sort by');
    rerender(page({ catalog: [] }));
    expect(await screen.findByRole('alert', {}, { timeout: 20_000 })).toHaveTextContent(
      /could not be loaded.+/,
    );
    expect(menu).not.toBeInTheDocument();
  });

  test('a scope on an unknown field warns', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await show(null, { scope: { aisle: '7' } });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('the scope names "aisle"')]]);
  });
});

test('R7: 500 mounts leave no listener, subscription or timer behind', async () => {
  const { repository } = await openShop();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  const listeners = new Set();
  vi.spyOn(window, 'addEventListener').mockImplementation((_, listener) => listeners.add(listener));
  vi.spyOn(window, 'removeEventListener').mockImplementation((_, listener) => listeners.delete(listener));
  repository.subscribeToStatus = (listener) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
  const page = (
    <SearchProvider repository={repository}>
      <kit.SearchDialog />
      <Stats />
    </SearchProvider>
  );
  const { rerender } = render(<></>);
  for (let round = 0; round < 500; round++) {
    rerender(page);
    // Every other one is unmounted with its question still open.
    if (round % 2) await act(() => vi.advanceTimersByTimeAsync(0));
    expect(listeners.size).toBeGreaterThan(0);
    rerender(<></>);
  }
  await act(() => vi.advanceTimersByTimeAsync(1));
  expect([listeners.size, vi.getTimerCount()]).toEqual([0, 0]);
});
