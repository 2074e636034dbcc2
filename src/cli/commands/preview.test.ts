import { get } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { fixture } from '../../catalog/testing/read.js';
import { createCli } from '../testing/cli.js';

async function startPreview(...flags: string[]) {
  const cli = createCli();
  const catalog = cli.write('shop/my café.csv', fixture('plain.csv'));
  let stop;
  const stopped = new Promise<void>((resolve) => (stop = resolve));
  const { output, exit } = cli.start(['preview', catalog, '--port', '0', '--json', ...flags], { stopped });
  onTestFinished(async () => {
    stop();
    expect(await exit).toBe(0);
  });
  await expect.poll(() => output.stdout, { timeout: 20_000 }).not.toBe('');
  const { url } = JSON.parse(output.stdout);
  const status = (path: string, headers = {}) =>
    new Promise((resolve) =>
      get(url, { path, headers }, (response) => resolve(response.resume().statusCode)),
    );
  return { ...cli, catalog, url, status };
}

describe('aisle preview', () => {
  it('hands the page its catalog and settings', async () => {
    const { url } = await startPreview('--omit', 'brand');
    const settings = await (await fetch(`${url}aisle.json`)).json();
    expect(settings).toMatchObject({ title: 'My café', catalogOptions: { omit: ['brand'] } });
    expect(await (await fetch(url + settings.catalog)).text()).toBe(fixture('plain.csv').toString());
  });

  it("serves no other file than the pictures in the catalog's folder, and only under its own name", async () => {
    const { write, status } = await startPreview();
    for (const name of ['shop/img/mug.png', 'shop/notes.txt', 'outside.png']) write(name, 'content');
    const paths = ['/img/mug.png', '/notes.txt', '/../outside.png', '/..%2Foutside.png', '/%'];
    expect(await Promise.all(paths.map((path) => status(path)))).toEqual([200, 404, 404, 404, 400]);
    expect(await status('/', { host: 'shop.example' })).toBe(403);
  });

  it('says why it cannot start', async () => {
    const { failure, catalog, url, write } = await startPreview();
    expect(await failure('preview', catalog, '--port', new URL(url).port)).toContain('the port is in use');
    expect(await failure('preview', catalog, '--port', 'high')).toContain('Give a number');
    expect(await failure('preview', write('empty.csv', ''))).toContain('The catalog is empty');
  });
});
