// Reads and drives a storefront through the markup that hosts may rely on.
import { expect } from '@playwright/test';

export const searchBox = (page) => page.locator('[role=search] input[type=search]');
export const button = (page, name) => page.getByRole('button', { name, exact: true });
/** Asks the page, as `page.url()` hears of a change only some time after it. */
export const params = async (page) => new URLSearchParams(await page.evaluate(() => location.search));
export const hitIds = (page) =>
  page.locator('.aisle-hits > li[data-id]').evaluateAll((hits) => hits.map((hit) => hit.dataset.id));

export const expectTotal = (page, total, options?) =>
  expect(page.locator('.aisle-stats')).toHaveAttribute('data-total', String(total), options);

/** The control of one value of a facet. Its name is the value, then its count. */
export function facetValue(page, field, value) {
  const name = new RegExp(`^${value.replace(/[^\w\s]/g, '\\$&')}\\s+[\\d,]+`);
  const facet = page.locator(`[data-field="${field}"]`);
  return facet.getByRole('checkbox', { name }).or(facet.getByRole('button', { name }));
}
