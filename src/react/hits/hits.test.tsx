import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { toHit } from '../../state/hit.js';
import { Highlight, Hits, InfiniteHits, SearchBox, Snippet, Stats } from '../index.js';
import { address, hitIds, searchBox, show, texts, total } from '../testing/show.js';

const titled = (...titles) => titles.map((title, id) => ({ id, title }));
const withStats = (widget) => (
  <>
    <SearchBox suggestions={false} />
    <Stats />
    {widget}
  </>
);

test.each(['NFC', 'NFD'])('H1: exactly the word is marked, in its own spelling (%s)', async (form) => {
  await show(null, { rows: titled('🍮 Crème brûlée'.normalize(form)), url: '?q=creme' });
  expect(texts('mark').map((text) => text.normalize())).toEqual(['Crème']);
  expect(texts('.aisle-card-title')[0].normalize()).toBe('🍮 Crème brûlée');
});

test('H2: a name shows as written, and its escapes match nothing', async () => {
  const title = 'Salt & Pepper <XL> <em>&lt;</em>';
  const { user } = await show(<SearchBox />, { rows: titled(title) });
  await user.type(searchBox(), 'salt');
  expect(texts('.aisle-card-title')).toEqual([title]);
  expect(texts('.aisle-card-title mark')).toEqual(['Salt']);
  expect(document.querySelector('xl, em')).toBeNull();
  await user.clear(searchBox());
  await user.type(searchBox(), 'amp');
  expect(total()).toBe(0);
});

test('a product’s card has its link, picture, prices, rating and stock', async () => {
  const product = {
    title: 'Lamp',
    brand: 'Alder',
    price: 30,
    old_price: 40,
    rating: 4.5,
    reviews: 1200,
    currency: 'EUR',
  };
  const rows = [
    { ...product, id: 1, available: true, url: '/lamp', image: '/lamp.png' },
    { ...product, id: 2, available: false, image: '/other.png' },
  ];
  await show(null, { rows });
  expect(texts('.aisle-card-prices')).toEqual(['€30 Was €40 -25%', '€30 Was €40 Out of stock']);
  expect(screen.getAllByText('Rated 4.5 out of 5, 1,200 reviews')).toHaveLength(2);
  expect(screen.getByRole('link')).toHaveAttribute('href', '/lamp');
  fireEvent.error(document.querySelector('img[src="/lamp.png"]'));
  expect(document.querySelectorAll('.aisle-picture[data-empty]')).toHaveLength(1);
});

test('a card that is no product lists the profile’s details', async () => {
  const rows = [{ id: 1, title: 'Lyon', country: 'France', population: 472317 }];
  await show(null, { rows, profile: { details: ['country', 'population'] } });
  expect(texts('dt, dd')).toEqual(['Country', 'France', 'Population', '472,317']);
});

test('a product in several categories names the first of the deepest', async () => {
  const rows = [
    { id: 1, title: 'Hoodie', price: 9, image: '/a.png', category: ['Men > Tops > Hoodies', 'Sale > Eco'] },
  ];
  await show(null, { rows, profile: { details: ['category'] } });
  expect(texts('dd')).toEqual(['Hoodies']);
});

test('renderItem draws a hit, and onItemClick is told its position across pages', async () => {
  const onItemClick = vi.fn();
  const hits = <Hits renderItem={(hit) => <Highlight hit={hit} field="title" />} onItemClick={onItemClick} />;
  const { user } = await show(withStats(hits), { isPage: true, url: '?sort=price:asc&count=4&page=2' });
  await user.click(screen.getByText('Ash Spade'));
  expect(onItemClick).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ id: 'trowel' }), 6);
});

test('a snippet is the words around the first match', () => {
  const highlights = { description: 'one two three four <em>five</em> six seven eight' };
  const hit = toHit({ uuid: { id: '1', type: 'item' }, highlights });
  const { container } = render(<Snippet hit={hit} field="description" words={4} />);
  expect(container).toHaveTextContent(/^…four five six seven…$/);
  expect(texts('mark')).toEqual(['five']);
});

test('an endless list grows by a page, hands on the focus, and starts again for a new search', async () => {
  const { user } = await show(withStats(<InfiniteHits />), {
    isPage: true,
    url: '?sort=price:asc&count=4&page=2',
  });
  expect(hitIds()).toHaveLength(8);
  await user.click(screen.getByRole('link', { name: 'Load more' }));
  expect([new Set(hitIds()).size, address()]).toEqual([10, '?sort=price:asc&page=3&count=4']);
  expect(document.querySelector('[data-id=rug]')).toHaveFocus();
  expect(screen.queryByRole('link', { name: 'Load more' })).toBeNull();
  await user.type(searchBox(), 'norvik');
  expect(screen.getByText('4 of 5')).toBeVisible();
});
