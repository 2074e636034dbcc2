import { act, fireEvent, screen, within } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { ActiveFilters, FacetList, SearchBox, SearchDialog } from '../index.js';
import { createGate } from '../testing/gate.js';
import { address, button, checkbox, hitIds, searchBox, settle, show, texts, total } from '../testing/show.js';

const option = (name) => screen.getByRole('option', { name });
const group = (name) =>
  within(screen.getByRole('group', { name }))
    .getAllByRole('option')
    .map((row) => row.textContent.trim());
const active = () => document.getElementById(searchBox().getAttribute('aria-activedescendant'));
const ghost = () => document.querySelector('.aisle-search-ghost')?.dataset.completion;

test('suggests searches, categories, brands and products, by the start of any word', async () => {
  const { user } = await show(<SearchBox />);
  await user.type(searchBox(), 'spa');
  expect(group('Suggestions')).toEqual(['spade', 'ash spade', 'steel spade']);
  expect(group('Category')).toEqual(['Spades Garden › Tools']);
  expect(group('Top results').sort()).toEqual(['Ash Spade Brook $19.99', 'Steel Spade Norvik $30']);
  await user.click(option(/^Spades/));
  expect([address(), searchBox().value]).toEqual(['?category=Garden > Tools > Spades', '']);
  await user.type(searchBox(), 'bro');
  expect(group('Brand')).toEqual(['Brook']);
});

test('arrows move through the suggestions, Escape closes them and Enter picks', async () => {
  const { user } = await show(<SearchBox suggestions={{ limits: { hit: 0 } }} />);
  await user.type(searchBox(), 'wool{ArrowUp}');
  expect(active()).toHaveTextContent('wool blanket');
  await user.keyboard('{Escape}');
  expect(searchBox()).toHaveAttribute('aria-expanded', 'false');
  await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
  expect([searchBox().value, hitIds()]).toEqual(['wool rug', ['rug']]);
  expect(searchBox()).toHaveFocus();
});

test.each(['{ArrowRight}', '{Tab}'])('%s accepts the ghost text, and the next Tab leaves', async (key) => {
  const { user } = await show(<SearchBox />);
  await user.type(searchBox(), 'lea');
  expect(ghost()).toBe('f rake');
  await user.keyboard(`${key}{Tab}`);
  expect([searchBox().value, ghost()]).toEqual(['leaf rake', undefined]);
  expect(button('Clear search')).toHaveFocus();
});

test('closing and opening the suggestions takes no query', async () => {
  const { user, queries } = await show(<SearchBox />);
  await user.type(searchBox(), 'w{Escape}{ArrowDown}{Enter}');
  expect(queries.map(({ q = '' }) => q)).toEqual(['', 'w']);
});

test('a suggested product goes to onItemClick', async () => {
  const onItemClick = vi.fn();
  const { user } = await show(<SearchBox onItemClick={onItemClick} />);
  await user.type(searchBox(), 'rake');
  await user.click(option(/\$24/));
  expect(onItemClick).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ id: 'rake' }));
});

test.each(['?q=mug&sort=price:desc&count=1', '?q=mug&page=2&count=1', '?q=mug&count=1'])(
  '"Top results" are the best hits at %s',
  async (url) => {
    const rows = [
      { id: 'tree', title: 'Tall oak tree for a mug or six', price: 30 },
      { id: 'mug', title: 'Mug', price: 5 },
    ];
    const { user } = await show(<SearchBox />, { rows, url });
    await user.click(searchBox());
    expect(group('Top results')).toEqual(['Mug 5', 'Tall oak tree for a mug or six 30']);
  },
);

test('the ghost text is a likely search, even when a category of that name stands in for its row', async () => {
  const rows = ['Coast Noise-Cancelling Headphones', 'Wool Coat', 'Rain Coat', 'Down Coat'].map(
    (title, id) => ({
      id,
      title,
      category: id > 0 ? 'Coat' : 'Audio',
    }),
  );
  const { user } = await show(<SearchBox />, { rows });
  await user.type(searchBox(), 'coa{Tab}');
  expect([searchBox().value, total()]).toEqual(['coat', 3]);
});

test('a search keeps its row when two categories have its name', async () => {
  const rows = ['Men', 'Women'].map((root, id) => ({ id, title: 'Wool Coat', category: `${root} > Coat` }));
  const { user } = await show(<SearchBox />, { rows });
  await user.type(searchBox(), 'co');
  expect([group('Suggestions')[0], group('Category')]).toEqual(['coat', ['Coat Men', 'Coat Women']]);
});

test('every suggestion leads to results under the filters', async () => {
  const { user } = await show(<SearchBox />, { url: '?color=Green' });
  await user.type(searchBox(), 's');
  const count = screen.getAllByRole('option').length;
  expect(count).toBeGreaterThan(2);
  for (let index = 0; index < count; index++) {
    history.replaceState(null, '', '?q=s&color=Green');
    await act(async () => dispatchEvent(new PopStateEvent('popstate')));
    await user.click(searchBox());
    await user.click(screen.getAllByRole('option')[index]);
    expect(total(), address()).toBeGreaterThan(0);
  }
});

test('the suggestions of an answer under other filters are withdrawn', async () => {
  const gate = createGate();
  const widgets = [<SearchBox key="b" inline />, <FacetList key="f" field="brand" />];
  const { user } = await show(widgets, { url: '?q=spade', shop: { plugins: [gate] } });
  expect(group('Top results')).toHaveLength(2);
  gate.isShut = true;
  await user.click(checkbox(/^Brook/));
  expect(screen.queryAllByRole('option')).toEqual([]);
  gate.held.forEach((release) => release());
  await settle();
  expect(group('Top results')).toEqual(['Ash Spade Brook $19.99']);
});

describe('a suggested product with no link', () => {
  const rows = [
    { id: 'a', title: 'Tin Mug', price: 4 },
    { id: 'b', title: 'Tin Mug', price: 6 },
    { id: 'c', title: 'Tin Mug Rack', price: 9 },
  ];
  const widgets = [<SearchBox key="b" />, <ActiveFilters key="a" />];
  const url = '?q=Tin Mug&q.id=b~product';

  test('is shown alone, though others have its title', async () => {
    const { user } = await show(widgets, { rows });
    await user.type(searchBox(), 'tin');
    await user.click(option('Tin Mug 6'));
    expect([hitIds(), address()]).toEqual([['b'], url]);
  });

  test('is still alone after a reload, until its chip is removed', async () => {
    const { user } = await show(widgets, { rows, url });
    expect(hitIds()).toEqual(['b']);
    await user.click(button('Remove Only “Tin Mug”'));
    expect([total(), address()]).toEqual([3, '?q=Tin Mug']);
  });

  test('is left by typing', async () => {
    const { user } = await show(widgets, { rows, url });
    await user.type(searchBox(), ' rack');
    expect([hitIds(), address()]).toEqual([['c'], '?q=Tin Mug rack']);
  });
});

test('remembers finished searches until asked to forget, whatever the storage held', async () => {
  localStorage.setItem('aisle:recent', '{broken');
  const { user } = await show(<SearchBox />);
  for (const text of ['mug', 'wool', 'Mug']) {
    await user.type(searchBox(), `${text}{Enter}`);
    await user.click(button('Clear search'));
  }
  expect(searchBox()).toHaveFocus();
  expect(group('Recent searches')).toEqual(['Mug', 'wool', 'Clear recent searches']);
  await user.click(option('Clear recent searches'));
  expect(localStorage).toHaveLength(0);
});

test('without suggestions it is a plain search box', async () => {
  const { user } = await show(<SearchBox suggestions={false} />);
  await user.type(screen.getByRole('searchbox', { name: 'Search' }), 'mug{Enter}');
  expect([total(), screen.queryByRole('listbox'), localStorage.length]).toEqual([3, null, 0]);
});

test.each([{ isComposing: true }, { keyCode: 229 }])(
  'A1: keys marked %j belong to the input method',
  async (mark) => {
    const { user } = await show(<SearchBox />);
    await user.type(searchBox(), 'wool{ArrowDown}');
    const before = active();
    for (const key of ['ArrowDown', 'ArrowUp', 'Enter', 'Escape']) {
      const isLeftAlone = fireEvent.keyDown(searchBox(), { key, ...mark });
      expect(isLeftAlone).toBe(key !== 'Escape' || !mark.keyCode);
      expect([active(), searchBox().value]).toEqual([before, 'wool']);
    }
  },
);

test('A3: late answers lose no letter, move no caret and never replace a newer one', async () => {
  const gate = createGate();
  const { user } = await show(<SearchBox />, { shop: { plugins: [gate] } });
  gate.isShut = true;
  await user.type(searchBox(), 'wol blanket{Home}{ArrowRight}o');
  expect(total()).toBe(10);
  expect(document.querySelector('.aisle-hits')).toHaveAttribute('aria-busy', 'true');
  for (const release of gate.held.reverse()) {
    release();
    await settle();
    expect(texts('.aisle-stats')).toEqual(['1 result for “wool blanket”']);
  }
  expect([searchBox().value, searchBox().selectionStart]).toEqual(['wool blanket', 2]);
  expect(document.querySelector('.aisle-hits')).toHaveAttribute('aria-busy', 'false');
});

describe('SearchDialog', () => {
  test('leaves the page alone until the search is finished', async () => {
    const { user } = await show(<SearchDialog />, { url: '?brand=Alder' });
    await user.keyboard('{Control>}k{/Control}');
    await user.type(searchBox(), 'wool');
    expect([total(), address()]).toEqual([2, '?brand=Alder']);
    await user.click(button('See all 2 results'));
    expect([hitIds().sort(), address()]).toEqual([['blanket', 'rug'], '?q=wool']);
    expect(document.querySelector('dialog')).not.toHaveAttribute('open');
  });

  test('hands the search to onSearch, with its query string', async () => {
    const onSearch = vi.fn();
    const { user } = await show(<SearchDialog onSearch={onSearch} />);
    await user.click(button('Search'));
    await user.type(searchBox(), 'xylophone');
    expect(screen.getByText('No results for “xylophone”')).toBeVisible();
    await user.clear(searchBox());
    await user.type(searchBox(), 'norv{ArrowDown}{Enter}');
    expect(onSearch).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ text: '' }), '?brand=Norvik');
    expect(address()).toBe('');
  });
});
