import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useEffect } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Query } from '../../apisearch/query.js';
import { WorkerHandler } from '../../repository/worker/worker-handler.js';
import { SearchBox, SearchDialog, SearchProvider, Stats, useRepository, useSearch } from '../index.js';
import { button, searchBox, settle } from '../testing/show.js';

// jsdom's typed arrays and Blob are not those that Node's encoders and streams work with.
await vi.hoisted(async () => {
  const { Blob } = await import('node:buffer');
  Object.assign(globalThis, { Blob, Uint8Array: new TextEncoder().encode('').constructor });
});

const CSV = 'id,title\n1,Red Teapot\n2,Red Kettle\n3,Blue Teacup\n';
let fetched, handle;

beforeEach(() => {
  fetched = vi.fn(async () => new Response(CSV));
  vi.stubGlobal('fetch', fetched);
  // With no Worker in jsdom the engine runs in this thread, and says so.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  handle = vi.spyOn(WorkerHandler.prototype, 'handle');
});
afterEach(() => vi.unstubAllGlobals());

const provide = (children, props) => (
  <SearchProvider catalog="/shop.csv" {...props}>
    {children}
  </SearchProvider>
);
const totals = () => [...document.querySelectorAll('.aisle-stats')].map(({ dataset }) => dataset.total);
const engineCount = () => new Set(handle.mock.contexts).size;

describe('a header', () => {
  test.each([
    ['box is focused', <SearchBox />, () => fireEvent.focus(searchBox())],
    ['box is pointed at', <SearchBox />, () => fireEvent.pointerOver(searchBox())],
    ['button is pointed at', <SearchDialog />, () => fireEvent.pointerOver(button(/Search/))],
    ['shortcut is pressed', <SearchDialog />, () => fireEvent.keyDown(window, { key: 'k', ctrlKey: true })],
  ])('loads nothing until its %s', async (_, widget, touch) => {
    history.replaceState(null, '', '/blog?page=2');
    render(<StrictMode>{provide(widget)}</StrictMode>);
    await settle();
    expect(handle).not.toHaveBeenCalled();
    touch();
    await waitFor(() => expect(fetched).toHaveBeenCalledOnce());
  });

  test('suggests for what was typed while it loaded', async () => {
    render(provide(<SearchBox />));
    await userEvent.type(searchBox(), 'kett');
    // The engine, the reader and a word list are all compiled meanwhile.
    const option = await screen.findByRole('option', { name: /Red Kettle/ }, { timeout: 40_000 });
    expect(option).toBeInTheDocument();
  }, 60_000);

  test('starts when a component of the host’s reads the search', async () => {
    const Total = () => <output>{useSearch(({ answer }) => answer?.total)}</output>;
    const view = render(provide(<SearchBox />));
    await settle();
    view.rerender(provide([<SearchBox key="box" />, <Total key="total" />]));
    await waitFor(() => expect(document.querySelector('output')).toHaveTextContent('3'));
  });
});

describe('providers of one catalog', () => {
  const search = (text, props) => provide(<Stats />, { routing: false, initialState: { text }, ...props });

  test('share an engine, which is released when the last one unmounts', async () => {
    const close = vi.spyOn(WorkerHandler.prototype, 'close');
    const first = render(<StrictMode>{search('red')}</StrictMode>);
    const second = render(
      <StrictMode>{search('blue', { catalog: `${location.origin}/shop.csv` })}</StrictMode>,
    );
    await waitFor(() => expect(totals()).toEqual(['2', '1']));
    expect([engineCount(), fetched.mock.calls.length]).toEqual([1, 1]);
    first.unmount();
    await settle();
    expect(close).not.toHaveBeenCalled();
    second.unmount();
    await settle();
    expect(close).toHaveBeenCalledOnce();
  });

  test('stay apart when their options differ', async () => {
    render(search('red'));
    render(search('red', { config: { language: 'fr' } }));
    await waitFor(() => expect(totals()).toEqual(['2', '2']));
    expect(engineCount()).toBe(2);
  });

  test('each tell their own subscribers', async () => {
    const repositories = [];
    function Keep() {
      const repository = useRepository();
      useEffect(() => void repositories.push(repository), [repository]);
      return <Stats />;
    }
    render(provide(<Keep />));
    render(provide(<Keep />));
    await waitFor(() => expect(totals()).toEqual(['3', '3']));
    const heard = repositories.map((repository) => {
      const subscriber = vi.fn();
      repository.subscribe(subscriber);
      return subscriber;
    });
    await repositories[0].query(Query.create('red'));
    expect(heard.map(({ mock }) => mock.calls.length)).toEqual([1, 0]);
  });

  test.each([
    ['a retry in one', () => fireEvent.click(screen.getAllByRole('button', { name: 'Try again' })[0])],
    ['a key in one', () => fireEvent.change(searchBox(), { target: { value: 'red ' } })],
    ['the network’s return', () => fireEvent(window, new Event('online'))],
  ])('all recover from a catalog that failed, after %s', async (_, recover) => {
    fetched.mockRejectedValueOnce(new TypeError('Failed to fetch'));
    render(
      provide([<SearchBox key="box" />, <Stats key="stats" />], {
        routing: false,
        initialState: { text: 'red' },
      }),
    );
    render(search('blue'));
    await waitFor(() => expect(screen.getAllByRole('alert')).toHaveLength(2));
    recover();
    await waitFor(() => expect(totals()).toEqual(['2', '1']));
    expect(screen.queryByRole('alert')).toBeNull();
    expect(fetched).toHaveBeenCalledTimes(2);
  });
});
