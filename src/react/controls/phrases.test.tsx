import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ActiveFilters, FilterDrawer, german, NoResults, SearchBox } from '../index.js';
import { createGate } from '../testing/gate.js';
import { address, button, hitIds, searchBox, show, texts, total } from '../testing/show.js';

const WIDGETS = [<SearchBox key="b" />, <ActiveFilters key="a" />, <NoResults key="n" />];
const chips = () => texts('.aisle-active-filters .aisle-chip');

const SHIRTS = [
  { id: 'a', title: 'Linen Shirt', size: 'M', price: 20, old_price: 30 },
  { id: 'b', title: 'Denim Shirt', size: 'XL', price: 40, old_price: 50 },
  { id: 'c', title: 'Silk Shirt', size: 'M', price: 60 },
  { id: 'd', title: 'Twill Shirt', size: 'S', price: 45 },
];

test('a phrase is a chip, and removing it takes its words out of the box and the address', async () => {
  const { user } = await show(WIDGETS, { url: '?brand=Alder' });
  await user.type(searchBox(), ' mug under $11 in stock');
  expect(chips()).toEqual(['Price: Up to $11', 'In stock', 'Brand: Alder']);
  expect([hitIds(), address()]).toEqual([['cup'], '?q= mug under $11 in stock&brand=Alder']);
  await user.click(button('Remove Price: Up to $11'));
  expect([searchBox().value, address()]).toEqual(['mug in stock', '?q=mug in stock&brand=Alder']);
  expect(button('Remove In stock')).toHaveFocus();
});

test.each([
  ['shirt size m', 'Size: M', ['a', 'c']],
  ['shirt on sale', 'On sale', ['a', 'b']],
  ['shirt over 50', 'Price: 50 and up', ['c']],
  ['shirt between 30 and 50', 'Price: 30 – 50', ['b', 'd']],
])('"%s" has the chip "%s"', async (text, chip, ids) => {
  await show(WIDGETS, { rows: SHIRTS, url: `?q=${text}` });
  expect([chips(), hitIds().sort()]).toEqual([[chip], ids]);
});

test('chips are worded in the language of the labels', async () => {
  await show(WIDGETS, { url: '?q=mug under 9.50', labels: german });
  expect(chips()).toEqual(['Preis: Bis 9,50\u00a0$']);
});

test('"Clear all" removes the phrases with the filters, and keeps the other words', async () => {
  const { user } = await show(WIDGETS, { url: '?q=in stock mug under 11&color=Red' });
  await user.click(button('Clear all'));
  expect([address(), chips(), total()]).toEqual(['?q=mug', [], 3]);
});

test('the drawer counts phrases, and clears them', async () => {
  const { user } = await show(<FilterDrawer />, { url: '?q=mug under 9' });
  await user.click(button('Filters 1'));
  await user.click(button('Clear all'));
  expect(address()).toBe('?q=mug');
});

test('a chip of an earlier answer cuts its words from the text as it is now', async () => {
  const gate = createGate();
  const { user } = await show(WIDGETS, { url: '?q=mug under 9', shop: { plugins: [gate] } });
  gate.isShut = true;
  await user.type(searchBox(), '{Home}tin ');
  await user.click(button('Remove Price: Up to $9'));
  expect(searchBox().value).toBe('tin mug');
});

test('the empty page offers to remove the phrase that hides every hit, and no other', async () => {
  const { user } = await show(WIDGETS, { url: '?q=wool under 5 in stock' });
  expect(texts('.aisle-no-results del')).toContain('Price: Up to $5');
  expect(screen.queryByRole('button', { name: /^Remove In stock,/ })).toBeNull();
  await user.click(button('Remove Price: Up to $5, 2 results'));
  expect([total(), address()]).toEqual([2, '?q=wool in stock']);
});

test('the empty page offers to clear a phrase and a filter that each hide every hit', async () => {
  const { user } = await show(WIDGETS, { url: '?q=wool under 5&color=Red' });
  await user.click(button('Clear the filters'));
  expect([total(), address()]).toEqual([2, '?q=wool']);
});
