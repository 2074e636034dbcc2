// The Merchandise tab of `aisle preview`, as a real process with a real worker.
import axe from 'axe-core';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fromProject } from '../scripts/page-config.mjs';
import { button, expectTotal, hitIds, searchBox } from './support/search-page.js';
import { startServer } from './support/start-demo.js';
import { test as base, expect } from './support/test.js';

const MAIN = fromProject('dist/cli/main.js');
const CATALOG = `id,title,brand,price,sales,supplier
red,Red Mug,Alder,4,30,Acme
blue,Blue Mug,Alder,5,20,Acme
tin,Tin Mug,Brook,6,10,Acme
sofa,Wool Sofa,Brook,900,5,Acme
`;
const HOUR_MS = 3_600_000;
/** It has parts that the form has no field for. */
const SOFAS = {
  uid: { id: 'Sofas' },
  match_criteria: [{ type: 'exact', text: 'sofa' }],
  boosting_filters: [{ filter: { field: 'price', filter_type: 'range', values: ['500..'] }, factor: 2 }],
  modifiers: { min_score: 0.1 },
};

const test = base.extend({
  timezoneId: 'UTC',
  shop: async ({ page }, use) => {
    const [catalog, config] = ['shop.csv', 'config.json'].map((name) => test.info().outputPath(name));
    writeFileSync(catalog, CATALOG);
    writeFileSync(config, JSON.stringify({ campaigns: [SOFAS] }));
    const preview = await startServer([
      MAIN,
      'preview',
      catalog,
      '-c',
      config,
      '--omit=supplier',
      '--port=0',
    ]);
    await page.clock.install();
    await page.goto(`${preview.url}?q=mug#merchandise`);
    await expectTotal(page, 3);
    await use({ catalog, config });
    preview.close();
  },
});

const field = (page, name) => page.getByLabel(name, { exact: true });
const expectOrder = (page, ids) => expect.poll(() => hitIds(page)).toEqual(ids);

/** Playwright's clock leaves workers out. */
async function passTime(page, ms) {
  for (const worker of page.workers()) {
    await worker.evaluate((shift) => {
      const { now } = Date;
      Date.now = () => now() + shift;
    }, ms);
  }
  await page.clock.fastForward(ms);
}

test('a new campaign changes the order, survives a reload, and ends with the clock', async ({
  page,
  shop,
}) => {
  await expectOrder(page, ['red', 'blue', 'tin']);
  await expect(page.locator('[data-id=blue]')).toContainText(
    /“mug” is in title.*higher sales first \(20 to 30/,
  );

  await button(page, 'New campaign').click();
  await field(page, 'Words').fill('mug');
  await field(page, 'Value').fill('Brook');
  await field(page, 'Title').fill('Brook week');
  await field(page, 'Ends').fill(new Date(Date.now() + HOUR_MS).toISOString().slice(0, 16));
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toHaveText('Give the campaign a name.');
  await page.evaluate(axe.source);
  expect(await page.evaluate(async () => (await window.axe.run()).violations)).toEqual([]);
  await field(page, 'Name').fill('Brook');
  await button(page, 'Save').click();
  await expectOrder(page, ['tin', 'red', 'blue']);
  await expect(page.locator('[data-id=tin]')).toContainText(/Featured.*Brook \+5/);

  await page.reload();
  await expectOrder(page, ['tin', 'red', 'blue']);
  await expect(page.locator('.aisle-banner')).toHaveText('Brook week');

  await passTime(page, HOUR_MS);
  await expectOrder(page, ['red', 'blue', 'tin']);
  await expect(page.locator('.aisle-banner, .aisle-card-mark')).toHaveCount(0);
  await expect(page.locator('.merch-phase')).toHaveText(['Running', 'Ended']);
  expect(JSON.parse(readFileSync(shop.config, 'utf8'))).toEqual({ campaigns: [SOFAS] });
});

test('a search without results leads to a synonym, and to a config that builds', async ({ page, shop }) => {
  await searchBox(page).fill('davenport');
  await expect(page.getByRole('table', { name: 'Without results' })).toContainText('davenport');
  await field(page, 'Words that mean the same').fill('sofa, davenport');
  await button(page, 'Add').click();
  await expectOrder(page, ['sofa']);
  await page.getByText('Wool Sofa').click();
  await expect(page.getByRole('row', { name: 'davenport 100% 1' })).toBeVisible();
  await button(page, 'Edit Sofas').click();
  await field(page, 'Points').fill('3');
  await button(page, 'Save').click();

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download config').click(),
  ]);
  const saved = await download.path();
  expect(JSON.parse(readFileSync(saved, 'utf8'))).toEqual({
    omit: ['supplier'],
    synonyms: [{ words: ['sofa', 'davenport'] }],
    campaigns: [{ ...SOFAS, uid: 'Sofas', boosting_filters: [{ ...SOFAS.boosting_filters[0], factor: 3 }] }],
  });
  const built = spawnSync(process.execPath, [MAIN, 'build', shop.catalog, '-c', saved], { encoding: 'utf8' });
  const onlyWarning = expect.stringMatching(/^Warnings\n {2}No currency is stated[^\n]*\n$/);
  expect(built).toMatchObject({ status: 0, stderr: onlyWarning });

  // Once the edits are in the config file, they are no longer this browser's.
  await page.getByRole('link', { name: 'Storefront' }).click();
  await expect(page.getByText('follow your edits')).toBeVisible();
  writeFileSync(shop.config, readFileSync(saved));
  await expect
    .poll(() => page.evaluate(() => Object.keys(localStorage).join()))
    .not.toMatch(/synonyms|campaigns/);
  await expect(page.getByText('follow your edits')).toHaveCount(0);
});
