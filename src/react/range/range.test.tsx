import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { PRODUCTS } from '../../state/testing/shop.js';
import { DateRange, RangeList, RangeSlider, RatingFilter, SearchBox } from '../index.js';
import { address, checkbox, hitIds, rowsOf, searchBox, settle, show, total } from '../testing/show.js';
import { barPerStep } from './scale.js';

const PRICE = <RangeSlider field="price" />;
const handles = () => screen.getAllByRole('slider');
const values = () => handles().map((handle) => Number(handle.getAttribute('aria-valuenow')));

async function press(user, handle, keys) {
  handles()[handle].focus();
  await user.keyboard(keys);
}

describe('RangeSlider', () => {
  test('S1: left alone, it filters nothing, not even items with no value', async () => {
    const rows = PRODUCTS.map((row, at) => (at < 3 ? { ...row, wattage: 20 * (at + 1) } : row));
    const { user } = await show(<RangeSlider field="wattage" />, { rows });
    await user.keyboard('{Tab}{Home}{Tab}{End}{Tab}{Tab}{Tab}');
    expect([values(), total(), address()]).toEqual([[20, 60], 10, '']);
  });

  test('S2: moving the low handle leaves the top open and the track whole', async () => {
    const { user } = await show(PRICE);
    expect(handles().map((handle) => handle.getAttribute('aria-valuetext'))).toEqual(['$2.49', '$64.95']);
    await press(user, 0, '{ArrowRight}');
    expect(address()).toBe(`?price=${values()[0]}..`);
    expect(hitIds()).toContain('blanket');
    expect(hitIds()).not.toContain('mug');
    expect(handles()[0]).toHaveAttribute('aria-valuemin', '2.49');
    await press(user, 0, '{Home}');
    expect([total(), address()]).toEqual([10, '']);
  });

  test('Page keys leap, and a handle stops at the other', async () => {
    const { user } = await show(PRICE, { url: '?price=20..40' });
    await press(user, 1, '{PageDown}');
    expect(values()[1]).toBeLessThan(37);
    await press(user, 1, '{Home}{ArrowLeft}');
    expect(address()).toBe('?price=20..20');
    await press(user, 1, '{End}');
    expect(address()).toBe('?price=20..');
  });

  test('S2: typed ends count on Enter or on leaving, inclusive, and either way round', async () => {
    const { user } = await show(PRICE);
    await user.type(screen.getByRole('spinbutton', { name: 'Price from' }), '19.99');
    expect(address()).toBe('');
    await user.keyboard('{Tab}12.5{Enter}');
    expect([address(), hitIds().sort()]).toEqual(['?price=12.5..19.99', ['trowel', 'whisk']]);
  });

  test('S3: the chosen range is kept when it passes the track, or one price or none is left', async () => {
    const { user } = await show([<SearchBox key="s" />, <RangeSlider key="p" field="price" />], {
      url: '?price=5..9000',
    });
    expect(values()).toEqual([5, 64.95]);
    await user.type(searchBox(), 'rake');
    expect(values()).toEqual([24, 24]);
    await press(user, 0, '{ArrowLeft}{End}');
    await user.type(searchBox(), 'zzzzzz');
    expect([values(), address()]).toEqual([[5, 9000], '?q=rakezzzzzz&price=5..9000']);
  });

  test('skewed prices get most of the track where most of them lie', async () => {
    const rows = Array.from({ length: 100 }, (_, id) => ({
      id,
      title: 'Thing',
      price: id ? id + 4 : 50_000,
    }));
    const { user } = await show(PRICE, { rows });
    await press(user, 0, '{PageUp}{PageUp}');
    expect(values()[0]).toBeGreaterThan(5);
    expect(values()[0]).toBeLessThan(100);
  });

  test('a few whole values get a bar each', () => {
    const histogram = { edges: [1, 1.5, 2, 2.5, 3, 3.5, 4], counts: [7, 0, 2, 0, 0, 5] };
    expect(barPerStep(histogram, 1)).toEqual({ edges: [1, 4], counts: [7, 2, 0, 5] });
    expect(barPerStep(histogram, 0.01)).toEqual(histogram);
  });
});

test('RangeList counts each range, and takes any of the chosen', async () => {
  const { user } = await show(
    <RangeList field="price" ranges={['..9.99', '10..30', { value: '49..', label: 'Premium' }]} />,
  );
  await user.click(checkbox('Up to $9.99 3'));
  await user.click(checkbox('Premium 2'));
  expect([rowsOf('price'), total()]).toEqual([['Up to $9.99 3', '$10 – $30 5', 'Premium 2'], 5]);
});

test('RatingFilter holds one lowest rating at a time', async () => {
  const { user } = await show(<RatingFilter />);
  await user.click(checkbox('4 stars and up 5'));
  await user.click(checkbox('3 stars and up 8'));
  expect([total(), address()]).toEqual([8, '?rating=3..']);
});

describe('DateRange', () => {
  async function pick(name, value) {
    fireEvent.change(screen.getByLabelText(name), { target: { value } });
    await settle();
  }

  test('offers the presets that find something', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-11-30T12:00Z') });
    const { user } = await show(<DateRange field="released" />);
    expect(rowsOf('released')).toEqual(['Last 30 days 1', 'Last 90 days 2', 'Last 12 months 7']);
    await user.click(checkbox('Last 30 days 1'));
    expect([hitIds(), address()]).toEqual([['blanket'], '?released=2026-11-01..2026-11-30']);
  });

  test('takes whole days, either way round', async () => {
    await show(<DateRange field="released" />);
    await pick('Released from', '2026-06-30');
    await pick('Released to', '2026-03-15');
    expect([hitIds().sort(), address()]).toEqual([['beaker', 'whisk'], '?released=2026-03-15..2026-06-30']);
  });
});
