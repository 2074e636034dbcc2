import { expect, test } from 'vitest';
import { currencyOf } from './currencies.js';

test.each([
  ['EUR', 'EUR'],
  ['EUR.', 'EUR'],
  ['￥', 'JPY'],
  ['＄', 'USD'],
  ['Fr.', 'CHF'],
  ['kr.', ''],
  ['CUP', undefined],
])('the currency of %s is %j', (mark, code) => {
  expect(currencyOf(mark)).toBe(code);
});
