import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { FacetList, SearchBox, ToggleFilter } from '../index.js';
import { address, button, checkbox, hitIds, rowsOf, searchBox, show, total } from '../testing/show.js';

/** Brand 1 has two lamps; each of the 44 others has one rug. */
const BRANDS = ['1', ...Array.from({ length: 45 }, (_, index) => index + 1)].map((number, id) => ({
  id,
  title: id < 2 ? 'Lamp' : 'Rug',
  brand: `Brand ${String(number).padStart(2, '0')}`,
}));
const withValues = (field, values) => ({
  rows: values.map((value, id) => ({ id, title: 'Thing', [field]: [value] })),
});

test('F2: an any-of list keeps its other counts, and other lists count the results', async () => {
  const { user } = await show([<FacetList key="c" field="color" />, <FacetList key="b" field="brand" />], {
    url: '?q=mug',
  });
  await user.click(checkbox('Red 2'));
  expect(rowsOf('color')).toEqual(['Red 2', 'Blue 1']);
  expect(rowsOf('brand')).toEqual(['Alder 1', 'Norvik 1']);
  expect(checkbox('Red 2')).toHaveFocus();
  await user.click(checkbox('Blue 1'));
  expect([total(), address()]).toEqual([3, '?q=mug&color=Red&color=Blue']);
});

test('F2: an all-of list counts within the results', async () => {
  const { user } = await show(<FacetList field="tags" />, {
    profile: { fields: { tags: { match: 'all' } } },
  });
  await user.click(checkbox('gift 4'));
  await user.click(checkbox('eco 2'));
  expect(hitIds().sort()).toEqual(['mug', 'whisk']);
});

test('an excluding list leaves a value’s items out, and keeps its count', async () => {
  const { user } = await show(<FacetList field="brand" exclude />);
  await user.click(checkbox('Norvik 5'));
  expect([total(), address()]).toEqual([5, '?not.brand=Norvik']);
  expect(checkbox('Norvik 5')).toBeChecked();
});

test('F1: a ticked value beyond the limit stays, with count 0, and can be unticked', async () => {
  const { user } = await show([<SearchBox key="s" />, <FacetList key="b" field="brand" limit={10} />], {
    rows: BRANDS,
  });
  expect(rowsOf('brand')).toHaveLength(10);
  await user.click(button('Show more'));
  await user.click(checkbox('Brand 40 1'));
  await user.click(button('Show less'));
  expect(rowsOf('brand').slice(9)).toEqual(['Brand 10 1', 'Brand 40 1']);
  await user.type(searchBox(), 'lamp');
  expect(checkbox('Brand 40 0')).toBeChecked();
  await user.click(checkbox('Brand 40 0'));
  expect(total()).toBe(2);
  expect(checkbox('Brand 01 2')).toHaveFocus();
});

test('Show more shows more, however many values are ticked', async () => {
  const url = `?${BRANDS.slice(0, 21)
    .map(({ brand }) => `brand=${brand}`)
    .join('&')}`;
  const { user } = await show(<FacetList field="brand" limit={2} />, { rows: BRANDS, url });
  expect(rowsOf('brand')).toHaveLength(20);
  await user.click(button('Show more'));
  expect(rowsOf('brand')).toHaveLength(28);
});

test('a long list searches all its values, and leaves the hits alone', async () => {
  const { user } = await show(<FacetList field="brand" />, { rows: BRANDS });
  const input = screen.getByRole('textbox', { name: 'Search in Brand' });
  await user.type(input, '43');
  expect([rowsOf('brand'), total(), address()]).toEqual([['Brand 43 1'], 46, '']);
  await user.type(input, 'x');
  expect(screen.getByText('Nothing matches')).toBeVisible();
  expect(input).toHaveFocus();
});

test('F3: odd values filter exactly, show as ticked and survive the URL', async () => {
  const values = ['-18°C', '18°C', 'Ages: 3+', 'Nuts, Seeds', 'Nuts', 'false', '0', '__proto__', 'a&b=c#d'];
  const { user } = await show(<FacetList field="note" limit={20} />, withValues('note', values));
  for (const [id, value] of values.entries()) {
    await user.click(checkbox(`${value} 1`));
    expect(hitIds()).toEqual([String(id)]);
    expect(screen.getAllByRole('checkbox', { checked: true })).toEqual([checkbox(`${value} 1`)]);
    expect(new URLSearchParams(location.search).getAll('note')).toEqual([value]);
    await user.click(checkbox(`${value} 1`));
  }
});

test('F6: variants count as one product, whose card is the variant that matches', async () => {
  const variants = [
    ['Red', 'S'],
    ['Red', 'M'],
    ['Blue', 'XS'],
  ];
  const rows = variants.map(([color, size], id) => ({ id, group: 'coat', title: 'Coat', color, size }));
  const { user } = await show([<FacetList key="c" field="color" />, <FacetList key="s" field="size" />], {
    rows,
  });
  expect([total(), rowsOf('color')]).toEqual([1, ['Blue 1', 'Red 1']]);
  await user.click(checkbox('XS 1'));
  expect([hitIds(), rowsOf('color')]).toEqual([['2'], ['Blue 1']]);
});

test('sizes come in their natural order', async () => {
  const sizes = ['XXS', 'XS', 'S', 'S/M', 'M', 'Large', 'XL', 'XXL', '3XL', '9', '9.5', '10', 'One size'];
  await show(<FacetList field="size" />, withValues('size', sizes.toSorted()));
  expect(rowsOf('size')).toEqual(sizes.map((size) => `${size} 1`));
});

test('colours get swatches, but a catalog’s text never reaches the CSS', async () => {
  await show(
    <FacetList field="color" swatches={{ Oatmeal: 'tan' }} />,
    withValues('color', ['Navy Blue', 'Oatmeal', 'url(x)']),
  );
  const swatches = screen
    .getAllByRole('checkbox')
    .map(({ style }) => style.getPropertyValue('--aisle-swatch'));
  expect(swatches).toEqual(['#24365f', 'tan', '']);
});

test('a folded list goes on filtering', async () => {
  const { user } = await show(<FacetList field="brand" collapsible />, { url: '?brand=Alder' });
  await user.click(button('Brand'));
  expect(button('Brand')).toHaveAttribute('aria-expanded', 'false');
  expect([rowsOf('brand'), total()]).toEqual([[], 2]);
});

test('a widget whose field the catalog lacks draws nothing and warns once', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await show([<FacetList key="a" field="weight" />, <FacetList key="b" field="weight" />]);
  expect(document.querySelector('[data-field]')).toBeNull();
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/no field "weight".*It has: .*brand/)]]);
});

test('a switch asks for true, or for any other value', async () => {
  const { user } = await show([
    <ToggleFilter key="a" field="available" />,
    <ToggleFilter key="p" field="price" value="..10" label="Bargains" />,
  ]);
  await user.click(screen.getByRole('switch', { name: 'In stock 8' }));
  await user.click(screen.getByRole('switch', { name: 'Bargains 3' }));
  expect([total(), address()]).toEqual([3, '?available=true&price=..10']);
});

test('a URL with another spelling of a value shows that value as ticked', async () => {
  const { user } = await show(<FacetList field="brand" />, {
    ...withValues('brand', ['Norvik', 'Norvik', 'NORVIK', 'Lumo']),
    url: '?brand=NORVIK',
  });
  expect(rowsOf('brand')).toEqual(['Norvik 3', 'Lumo 1']);
  expect(checkbox('Norvik 3')).toBeChecked();
  await user.click(checkbox('Norvik 3'));
  expect([total(), address()]).toEqual([4, '']);
});

test('words joined by underscores show with spaces, and keep them in the URL', async () => {
  const { user } = await show(
    <FacetList field="district" />,
    withValues('district', ['North_Ames', 'Old_Town']),
  );
  await user.click(checkbox('North Ames 1'));
  expect([total(), address()]).toEqual([1, '?district=North_Ames']);
});
