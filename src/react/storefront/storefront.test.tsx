import { act, fireEvent, screen, within } from '@testing-library/react';
import axe from 'axe-core';
import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import * as kit from '../index.js';
import { address, button, checkbox, hitIds, rowsOf, searchBox, show, texts, total } from '../testing/show.js';

const { ActiveFilters, FilterDrawer, SearchBox, Storefront } = kit;
const fields = () => [...document.querySelectorAll('[data-field]')].map((root) => root.dataset.field);

test('lays out the profile’s facets, with no main and no heading, in one query', async () => {
  const { profile, queries } = await show(<Storefront />, { isPage: true });
  expect(fields()).toEqual(profile.facets);
  expect(document.querySelector('main, h1')).toBeNull();
  expect(queries).toHaveLength(1);
});

test('a URL gives the same hits whichever widgets are mounted', async () => {
  const url = '?tags=eco&price=..20&sort=price:desc';
  const { rerender } = await show(<kit.Stats />, { url });
  expect(hitIds()).toEqual(['whisk', 'beaker', 'mug']);
  rerender(<kit.Filters />);
  await screen.findByRole('checkbox', { name: 'Norvik 2' });
  expect(hitIds()).toEqual(['whisk', 'beaker', 'mug']);
});

test('a scope makes a category page that Clear all cannot undo', async () => {
  const { user } = await show(<Storefront />, { isPage: true, scope: { brand: 'Brook' }, url: '?color=Red' });
  expect(fields()).not.toContain('brand');
  expect(rowsOf('color')).toEqual(['Gray 1', 'Green 1', 'Red 1']);
  await user.click(button('Clear all'));
  expect([total(), address()]).toEqual([3, '']);
});

test('R3: what is ticked in the drawer goes on filtering once it is closed', async () => {
  const { user } = await show([<FilterDrawer key="d" />, <ActiveFilters key="a" />]);
  await user.click(button('Filters'));
  await user.click(checkbox('Green 2'));
  await user.click(button('Show 2 results'));
  expect([fields(), total(), address(), texts('.aisle-chip')]).toEqual([
    [],
    2,
    '?color=Green',
    ['Color: Green'],
  ]);
  await user.click(button('Filters 1'));
  expect(checkbox('Green 2')).toBeChecked();
});

test('A4: with two boxes, controls are named, ids unique and references whole', async () => {
  const page = [<SearchBox key="b" aria-label="Site search" />, <Storefront key="s" />];
  const { user } = await show(page, { isPage: true, profile: { pageSize: 2 } });
  await user.type(searchBox(), 's{ArrowDown}');
  expect(screen.getByRole('combobox', { name: 'Search' })).toHaveValue('s');
  const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  const references = ['for', 'aria-controls', 'aria-labelledby', 'aria-activedescendant'].flatMap((name) =>
    [...document.querySelectorAll(`[${name}]`)].map((element) => element.getAttribute(name)),
  );
  expect(ids).toEqual(expect.arrayContaining(references));
  const { violations } = await axe.run(document.body, {
    runOnly: ['cat.aria', 'cat.name-role-value', 'cat.forms'],
  });
  expect(violations).toEqual([]);
});

test('A4: the count is announced once, when typing pauses', async () => {
  await show(<SearchBox />);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const status = screen.getByRole('status');
  for (const value of ['w', 'wo', 'woo', 'wool']) {
    fireEvent.change(searchBox(), { target: { value } });
    await act(() => vi.advanceTimersByTimeAsync(0));
    await act(() => vi.advanceTimersByTimeAsync(400));
    expect(status).toBeEmptyDOMElement();
  }
  await act(() => vi.advanceTimersByTimeAsync(400));
  expect(status).toHaveTextContent('2 results for “wool”');
});

test('another language brings its wording, plurals and numbers, and a widget may have its own', async () => {
  const page = <Storefront labels={{ sortBy: 'Reihenfolge' }} />;
  await show(page, { isPage: true, url: '?q=blanket', labels: kit.german, profile: { currency: 'EUR' } });
  expect(texts('.aisle-stats, .aisle-card-price')).toEqual(['1 Ergebnis für „blanket“', '64,95\u00a0€']);
  expect(within(screen.getByRole('group', { name: 'Marke' })).getByRole('checkbox')).toHaveAccessibleName(
    'Norvik 1',
  );
  expect(screen.getByLabelText('Reihenfolge')).toHaveDisplayValue('Relevanz');
});

test('every widget gives its ref, its class and other props to its root', async () => {
  const hit = { id: '1', title: 'Mug', fields: {}, highlights: {} };
  const needs = {
    Breadcrumb: { field: 'category' },
    DateRange: { field: 'released' },
    FacetList: { field: 'brand' },
    FacetTree: { field: 'category' },
    RangeList: { field: 'price', ranges: ['..10'] },
    RangeSlider: { field: 'price' },
    ToggleFilter: { field: 'available' },
    Highlight: { hit, field: 'title' },
    Snippet: { hit, field: 'title' },
    HitCard: { hit },
    Recommendations: { similarTo: 'mug' },
  };
  const widgets = Object.entries(kit)
    .filter(([name]) => /^[A-Z]/.test(name) && !['SearchProvider', 'SearchError'].includes(name))
    .map(([name, Widget]) => ({ name, Widget, ref: createRef() }));
  const { repository } = await show(
    widgets.map(({ name, Widget, ref }) => (
      <Widget key={name} {...needs[name]} ref={ref} className="own" title={name} />
    )),
    { url: '?q=mugg&count=1', isPage: true },
  );
  await act(() => repository.putCampaign({ uid: 'sale', banner: { title: 'Sale' } }));
  await screen.findAllByText('Sale');
  await screen.findByText('Similar items');
  for (const { name, ref } of widgets) expect(ref.current?.matches(`.own[title=${name}]`), name).toBe(true);
});
