import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectTotal, searchBox } from './support/search-page.js';
import { START_SCRIPT, startDemo } from './support/start-demo.js';
import { expect, test } from './support/test.js';

const TEAS = 'name,price\nAssam,4\nSencha,6\nRooibos,3\n';

test('the shop shows pictured products, and Back returns to its search from a dropped file', async ({
  page,
  demoUrl,
}) => {
  await page.goto(demoUrl);
  await expectTotal(page, 12_000);
  await expect(page.getByText('A made-up store')).toBeVisible();
  const picture = page.locator('.aisle-hits img').first();
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await searchBox(page).fill('teapot');

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'teas.csv'));
    return transfer;
  }, TEAS);
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop the file')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expectTotal(page, 3);
  await expect(page.getByRole('link', { name: 'Your file' })).toHaveAttribute('aria-current', 'page');

  await page.goBack();
  await expect(page.locator('.aisle-stats')).toHaveAttribute('data-query', 'teapot');
  await expect(page.locator('.aisle-hits > li').first()).toContainText('Teapot');
});

test('a good file can be chosen after a bad one', async ({ page, demoUrl }) => {
  const choose = (text) =>
    page
      .getByLabel(/^Choose/)
      .setInputFiles({ name: 'teas.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await page.goto(`${demoUrl}#file`);
  await choose('');
  await expect(page.getByRole('alert')).toContainText(/empty/i);
  await choose(TEAS);
  await expectTotal(page, 3);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(1);
});

test('npm start -- FILE opens that file, found from where the user stands', async ({ page }) => {
  const folder = test.info().outputPath();
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'my teas #1.csv'), TEAS);
  const demo = await startDemo(['my teas #1.csv'], { INIT_CWD: folder });
  try {
    await page.goto(demo.url);
    await expectTotal(page, 3);
    await expect(page.getByText('my teas #1.csv')).toBeVisible();
  } finally {
    demo.close();
  }
});

test('npm start refuses bad arguments in one line', () => {
  const refusals = [
    [['nowhere.csv'], /^There is no file at .*nowhere\.csv\.\n$/],
    [['--port', 'eighty'], /^--port takes a number.*"eighty"\.\n$/],
  ];
  for (const [args, message] of refusals) {
    const { status, stderr } = spawnSync(process.execPath, [START_SCRIPT, ...args], { encoding: 'utf8' });
    expect(stderr).toMatch(message);
    expect(status).toBe(1);
  }
});
