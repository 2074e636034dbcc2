import { expect, test } from 'vitest';
import { EMPTY_PROFILE, mergeProfile } from '../wire/profile.js';
import { clearFilters, EMPTY_STATE, setText, toggleValue } from './search-state.js';
import { createSearchStore } from './store.js';

const profile = mergeProfile(EMPTY_PROFILE, { fields: { brand: {} } });

/** A store under a router that shows each write only when told to, as those of frameworks do. */
function open(search, initial = { profile }) {
  const router = {
    search,
    writes: [],
    read: () => router.search,
    write: (next, { replace }) => router.writes.push([next, replace]),
  };
  const store = createSearchStore({ state: EMPTY_STATE, ...initial });
  function show(next) {
    router.search = next;
    store.route(router, '');
  }
  show(search);
  const type = (text) => store.update((state) => setText(state, text), { replace: true });
  return { store, writes: router.writes, show, type, state: () => store.getState().state };
}

test('loading writes nothing; typing replaces the entry and a click adds one', () => {
  const { store, writes, type } = open('?page=3&sort=bad');
  expect(writes).toEqual([]);
  type('rug');
  store.update((state) => toggleValue(state, 'brand', 'A'));
  expect(writes).toEqual([
    ['?q=rug', true],
    ['?q=rug&brand=A', false],
  ]);
});

test('a change that changes nothing is neither told nor written', () => {
  const { store, writes, state } = open('?q=rug');
  const before = state();
  store.update(clearFilters);
  expect(state()).toBe(before);
  expect(writes).toEqual([]);
});

test('A3: a router that lags behind the typing loses no letter', () => {
  const { show, type, state } = open('');
  for (const text of ['w', 'wo', 'woo']) type(text);
  for (const echo of ['?q=w', '?q=woo']) {
    show(echo);
    expect(state().text).toBe('woo');
  }
  show('?q=w');
  expect(state().text).toBe('w');
});

test('typing before the catalog arrives keeps the filters of the link', () => {
  const { store, writes, type, state } = open('?brand=A', {});
  type('rug');
  expect(writes).toEqual([['?brand=A&q=rug', true]]);
  store.setProfile(profile);
  expect(state()).toEqual({ ...EMPTY_STATE, text: 'rug', filters: { brand: ['A'] } });
});

test('the shopper’s location stays out of the URL, and outlasts going Back', () => {
  const { store, writes, show, state } = open('?q=rug');
  store.update((before) => ({ ...before, location: { lat: 1, lon: 2 } }));
  show('');
  expect(writes).toEqual([]);
  expect(state()).toEqual({ ...EMPTY_STATE, location: { lat: 1, lon: 2 } });
});

test('a value is wanted or excluded, never both', () => {
  const { store, state } = open('?brand=A&brand=B');
  store.update((before) => toggleValue(before, 'brand', 'A', 'excluded'));
  expect(state()).toMatchObject({ filters: { brand: ['B'] }, excluded: { brand: ['A'] } });
});
