// The built command line, as a real process.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { waitUntilStored } from './support/offline.js';
import { expectTotal, facetValue, hitIds, searchBox } from './support/search-page.js';
import { expect, test } from './support/test.js';

const fromProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const MAIN = fromProject('dist/cli/main.js');
const SHOPIFY = fromProject('src/catalog/fixtures/shopify.csv');
/** Words that only the XML and .xlsx parsers hold. */
const PARSER = /disallowed character|sharedStrings/;

const aisle = (args, input?) => spawnSync(process.execPath, [MAIN, ...args], { encoding: 'utf8', input });

test('the command line builds from a pipe, answers alike on every run, and fails in one line', () => {
  const shop = test.info().outputPath('shop.aisle');
  expect(aisle(['--help']).stdout).toMatch(/preview[^]+check[^]+build[^]+query/);
  expect(aisle(['build', '-', '-o', shop], readFileSync(SHOPIFY))).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Warnings\n( {2}.+\n)+$/),
  });

  const ask = (catalog) => aisle(['query', catalog, 'wool', '--filter', 'Color=Blue', '--json']).stdout;
  expect(JSON.parse(ask(shop))).toMatchObject({ n: 1, items: [{ title: 'Wool Coat', price: 1125.5 }] });
  expect(ask(SHOPIFY)).toBe(ask(shop));

  expect(aisle(['check', 'missing.csv'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'aisle: Cannot read missing.csv: there is no such file or folder.\n',
  });
});

test('aisle preview follows its file through an edit, a mistake and a repair', async ({ page }) => {
  const catalog = test.info().outputPath('shop.csv');
  // As editors and exports do, by replacing the file.
  const save = (text) => {
    writeFileSync(`${catalog}.new`, text);
    renameSync(`${catalog}.new`, catalog);
  };
  save('id,title\n1,Blue Mug\n2,Red Cup\n');
  const preview = spawn(process.execPath, [MAIN, 'preview', catalog, '--port', '0']);
  const exited = once(preview, 'exit');
  try {
    const [printed] = await once(preview.stdout, 'data');
    await page.goto(/http:\S+/.exec(printed)[0]);
    await searchBox(page).fill('mug');
    await expectTotal(page, 1);
    await expect(page).toHaveURL(/q=mug/);

    save('id,title\n1,Blue Mug\n2,Red Cup\n3,Tall Mug\n');
    await expectTotal(page, 2);
    save('<html><title>Log in</title>');
    await expect(page.getByRole('alert')).toContainText('an HTML page');
    save('id,title\n4,Last Mug\n');
    await expect.poll(() => hitIds(page)).toEqual(['4']);
  } finally {
    preview.kill('SIGINT');
  }
  expect(await exited).toEqual([0, null]);
});

test('R5: aisle build --static writes a storefront that works offline, from any path', async ({
  page,
  context,
  serve,
}) => {
  const [catalog, root] = ['winter-shop.csv', 'www'].map((name) => test.info().outputPath(name));
  copyFileSync(SHOPIFY, catalog);
  expect(aisle(['build', catalog, '--static', join(root, 'shop')]).status).toBe(0);
  const files = readdirSync(root, { recursive: true }).map((name) => join(root, name));
  const leaks = (file) => statSync(file).isFile() && /Secret Scarf|Cost per item/.test(readFileSync(file));
  expect(files.filter(leaks)).toEqual([]);
  // The index is compressed, so it is joined and unpacked to see what it holds.
  const joined = test.info().outputPath('joined.aisle');
  aisle(['build', join(root, 'shop'), '-o', joined]);
  const published = gunzipSync(readFileSync(joined)).toString();
  expect(published).toContain('Wool Coat');
  expect(published).not.toMatch(/Secret Scarf|Cost per item/);

  const requested = [];
  context.on('request', (request) => requested.push(basename(new URL(request.url()).pathname)));
  const server = await serve(root);
  await page.goto(`${server.url}shop/`);
  await expectTotal(page, 2);
  await waitUntilStored(page);
  await expect(page.locator('html')).toHaveAttribute('data-offline', 'ready');
  server.routes['/shop/aisle.json'] = '<!doctype html><title>Back soon</title>';
  await page.reload();
  await expectTotal(page, 2);
  const parsers = files.filter((file) => file.endsWith('.js') && PARSER.test(readFileSync(file)));
  expect(parsers).not.toEqual([]);
  // Only the service worker asks for the map, so its requests are among these.
  expect(requested).toContainEqual(expect.stringMatching(/^map-view/));
  expect(requested.filter((name) => parsers.some((file) => basename(file) === name))).toEqual([]);
  server.close();
  await context.setOffline(true);

  await page.reload();
  await expect(page).toHaveTitle('Winter shop');
  await expectTotal(page, 2);
  await facetValue(page, 'Color', 'Blue').click();
  await searchBox(page).fill('coat');
  await searchBox(page).press('Enter');
  await expect.poll(() => hitIds(page)).toEqual(['wool-coat/Blue/S']);
  await expect(page.getByRole('alert')).toHaveCount(0);
});
