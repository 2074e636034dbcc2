import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { ActiveFilters, NoResults, PageSize, Pagination, SortMenu } from '../index.js';
import { address, button, hitIds, show, texts, total } from '../testing/show.js';

const link = (name) => screen.getByRole('link', { name });

test('pages are real links that keep the rest of the address', async () => {
  const { user } = await show(<Pagination />, { url: '?ref=mail&sort=price:asc&page=5&count=1' });
  expect(texts('.aisle-pagination li').filter(Boolean)).toEqual(['1', '…', '4', '5', '6', '…', '10']);
  expect(link('Page 1')).toHaveAttribute('href', '?ref=mail&sort=price:asc&count=1');
  await user.click(link('Page 10'));
  expect(hitIds()).toEqual(['blanket']);
  expect(link('Page 10')).toHaveAttribute('aria-current', 'page');
  expect(link('Next page')).toHaveAttribute('aria-disabled', 'true');
  expect(document.querySelector('.aisle-hits')).toHaveFocus();
});

test('sorting or resizing starts again from the first page', async () => {
  const menus = [<SortMenu key="s" />, <PageSize key="p" sizes={[2]} />];
  const { user } = await show(menus, { url: '?page=2', profile: { pageSize: 4 } });
  await user.selectOptions(screen.getByLabelText('Sort by'), 'Price: high to low');
  expect(address()).toBe('?sort=price:desc');
  await user.selectOptions(screen.getByLabelText('Per page'), '2');
  expect([hitIds(), address()]).toEqual([['blanket', 'rug'], '?sort=price:desc&count=2']);
  await user.selectOptions(screen.getByLabelText('Per page'), '4');
  expect(address()).toBe('?sort=price:desc');
});

test('distance is a sort for as long as there is a location', async () => {
  const rows = [52, 50, 51].map((latitude) => ({ id: latitude, title: 'Shop', latitude, longitude: 4 }));
  const { user } = await show([<SortMenu key="s" />, <ActiveFilters key="a" />], {
    rows,
    url: '?area=near:50,4,500km',
  });
  await user.selectOptions(screen.getByLabelText('Sort by'), 'Nearest first');
  expect(hitIds()).toEqual(['50', '51', '52']);
  expect(screen.getByText('111 km')).toBeVisible();
  await user.click(button('Remove Within 500 km'));
  expect([address(), screen.queryByText('Nearest first')]).toEqual(['', null]);
});

test('every filter has a chip, and focus passes on when one is removed', async () => {
  const url = '?q=s&price=5..30&available=true&released=2026-01-01..&not.brand=Brook&sort=price:asc';
  const { user } = await show(<ActiveFilters />, { url });
  expect(texts('.aisle-chip')).toEqual([
    'Price: $5 – $30',
    'In stock',
    'Released: Since Jan 1, 2026',
    'Brand: not Brook',
  ]);
  await user.click(button('Remove Price: $5 – $30'));
  expect(button('Remove In stock')).toHaveFocus();
  await user.click(button('Clear all'));
  expect(address()).toBe('?q=s&sort=price:asc');
  expect(screen.getByRole('group', { name: 'Active filters' })).toHaveFocus();
});

describe('a search that finds nothing as typed', () => {
  test('is told by Stats, when there is no NoResults', async () => {
    await show(null, { url: '?q=blankit' });
    expect(texts('.aisle-stats')).toEqual(['1 result for “blanket” (nothing matches “blankit”)']);
    expect(document.querySelector('.aisle-stats').dataset).toMatchObject({ total: '1', query: 'blankit' });
  });

  test('is told once, by NoResults, when there is one', async () => {
    await show(<NoResults />, { url: '?q=blankit' });
    expect(texts('.aisle-correction, .aisle-stats')).toEqual([
      'Nothing matches “blankit”. Showing results for “blanket”.',
      '1 result for “blanket”',
    ]);
  });

  test('offers fewer words, with the dropped ones struck out', async () => {
    const { user } = await show(<NoResults />, { url: '?q=wool+flowers' });
    expect(texts('del')).toEqual(['flowers']);
    await user.click(button('Search for “wool”, 2 results'));
    expect([total(), address()]).toEqual([2, '?q=wool']);
  });

  test('names the filter to remove', async () => {
    const { user } = await show(<NoResults />, { url: '?q=wool&brand=Brook&color=Red' });
    expect(texts('del')).toEqual(['Color: Red']);
    await user.click(button('Remove Color: Red, 1 result'));
    expect(hitIds()).toEqual(['rug']);
  });

  test('offers to clear the filters when no single one is to blame', async () => {
    const { user } = await show(<NoResults />, { url: '?q=wool&brand=Alder&color=Red' });
    await user.click(button('Clear the filters'));
    expect(total()).toBe(2);
  });
});
