import { fireEvent, screen, within } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { SearchBox, SearchDialog } from '../index.js';
import { createGate } from '../testing/gate.js';
import { address, button, hitIds, searchBox, settle, show, texts, total } from '../testing/show.js';

const option = (name) => screen.getByRole('option', { name });
const group = (name) =>
  within(screen.getByRole('group', { name }))
    .getAllByRole('option')
    .map((row) => row.textContent.trim());
const active = () => document.getElementById(searchBox().getAttribute('aria-activedescendant'));
const ghost = () => document.querySelector('.aisle-search-ghost')?.dataset.completion;

test('suggests titles, categories, brands and products, by the start of any word', async () => {
  const { user } = await show(<SearchBox />);
  await user.type(searchBox(), 'spa');
  expect(group('Suggestions').sort()).toEqual(['Ash Spade', 'Steel Spade']);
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
  expect(active()).toHaveTextContent('Wool Rug');
  await user.keyboard('{Escape}');
  expect(searchBox()).toHaveAttribute('aria-expanded', 'false');
  await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
  expect([searchBox().value, hitIds()]).toEqual(['Wool Blanket', ['blanket']]);
  expect(searchBox()).toHaveFocus();
});

test.each(['{ArrowRight}', '{Tab}'])('%s accepts the ghost text, and the next Tab leaves', async (key) => {
  const { user } = await show(<SearchBox />);
  await user.type(searchBox(), 'lea');
  expect(ghost()).toBe('f Rake');
  await user.keyboard(`${key}{Tab}`);
  expect([searchBox().value, ghost()]).toEqual(['leaf Rake', undefined]);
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
  expect(screen.getByRole('list')).toHaveAttribute('aria-busy', 'true');
  for (const release of gate.held.reverse()) {
    release();
    await settle();
    expect(texts('.aisle-stats')).toEqual(['1 result for “wool blanket”']);
  }
  expect([searchBox().value, searchBox().selectionStart]).toEqual(['wool blanket', 2]);
  expect(screen.getByRole('list')).toHaveAttribute('aria-busy', 'false');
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
