import { randomUUID } from 'node:crypto';
import { copyFileSync, cpSync, readdirSync, rmSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { fixturePath } from '../../catalog/testing/read.js';
import { createCli } from '../testing/cli.js';

function createFolder() {
  const cli = createCli();
  const catalog = (price: number) =>
    cli.write('shop.csv', `id,title,price\n1,Blue Mug,${price}\n2,Red Cup,5\n`);
  const build = async (price: number, ...flags: string[]) =>
    (await cli.json('build', catalog(price), '--split', cli.path('shop'), ...flags)).split;
  const list = (folder = 'shop') => readdirSync(cli.path(folder)).sort();
  const contents = (folder = 'shop') => list(folder).map((name) => [name, cli.read(`${folder}/${name}`)]);
  /** The files of a build in a folder of its own. */
  async function alone(price: number, ...flags: string[]) {
    const folder = randomUUID();
    await cli.json('build', catalog(price), '--split', cli.path(folder), ...flags);
    return { folder, names: list(folder) };
  }
  return { ...cli, catalog, build, list, contents, alone };
}

const union = (...lists: string[][]) => [...new Set(lists.flat())].sort();

describe('aisle build --split', () => {
  it.each(['shopify.csv', 'feed.jsonl'])('writes an index that answers as %s does', async (name) => {
    const { json, path, read } = createCli();
    await json('build', fixturePath(name), '--split', path('shop'), '-o', path('whole.aisle'));
    for (const text of ['', 'coat', 'wol'])
      for (const index of ['shop', 'shop/index.aisle'])
        expect(await json('query', path(index), text)).toEqual(await json('query', fixturePath(name), text));
    await json('build', path('shop'), '--split', path('again'));
    expect(read('again/index.aisle')).toEqual(read('shop/index.aisle'));
  });

  it('keeps the campaigns, the site and the group, and nothing private', async () => {
    const { json, path, write, unpack } = createCli();
    const config = write('config.json', { campaigns: [{ uid: 'Winter', banner: { title: 'Warm' } }] });
    const view = ['--site', 'spain', '--group', 'trade', '-c', config];
    await json(
      'build',
      fixturePath('feed.jsonl'),
      ...view,
      '--split',
      path('shop'),
      '-o',
      path('whole.aisle'),
    );
    await json('build', path('shop'), '-o', path('joined.aisle'));
    expect((await json('query', path('shop'), 'abrigo')).items).toMatchObject([{ price: 77.77 }]);
    expect(unpack('joined.aisle').toString()).toContain('Warm');
    expect(await json('query', path('joined.aisle'))).toEqual(await json('query', path('whole.aisle')));
  });

  it('gives the same files for the same input, and rewrites none', async () => {
    const { build, alone, contents, list, path } = createFolder();
    await build(10);
    const inodes = () => list().map((name) => statSync(path(`shop/${name}`)).ino);
    const before = inodes();
    expect(await build(10)).toMatchObject({ written: 0, kept: 0, removed: 0 });
    expect(inodes()).toEqual(before);
    expect(contents((await alone(10)).folder)).toEqual(contents());
  });

  it('keeps the previous build, also when nothing changes, and removes older ones', async () => {
    const { build, alone, list } = createFolder();
    for (const price of [10, 11, 12, 12]) await build(price);
    expect(list()).toEqual(union((await alone(11)).names, (await alone(12)).names));
  });

  it('counts the kept files against --max-files, and refuses too few', async () => {
    const { build, list, failure, catalog, path, ids } = createFolder();
    await build(10, '--extension', 'bin');
    const { files, kept, crowdedOut } = await build(11, '--max-files', '18');
    expect([files + kept, list().length]).toEqual([18, 18]);
    expect(crowdedOut).toBeGreaterThan(0);
    const before = list();
    expect(await failure('build', catalog(12), '--split', path('shop'), '--max-files', '3')).toContain(
      'at least',
    );
    expect(list()).toEqual(before);
    expect(await ids(path('shop'))).toEqual(['1', '2']);
  });

  it('wraps each file in gzip for .gz, and reads them with or without the layer', async () => {
    const { build, contents, write, ids, path } = createFolder();
    await build(10, '--extension', '.gz');
    for (const [name, content] of contents()) write(`bare/${name}`, gunzipSync(content!));
    for (const folder of ['shop', 'bare'])
      expect(await ids(path(`${folder}/index.gz`), 'mug')).toEqual(['1']);
  });

  it('keeps the build of another extension until the next change', async () => {
    const { build, alone, list, failure, path } = createFolder();
    await build(10);
    expect((await build(10, '--extension', 'gz')).oldHeads).toEqual(['index.aisle']);
    expect(await failure('check', path('shop'))).toContain('several split indices');
    await build(11, '--extension', 'gz');
    const wanted = [await alone(10, '--extension', 'gz'), await alone(11, '--extension', 'gz')];
    expect(list()).toEqual(union(...wanted.map(({ names }) => names)));
  });

  it('leaves other files alone, even those named like its own, and a copied head working', async () => {
    const { build, write, read, path, json } = createFolder();
    const foreign = [
      'index.html',
      'index.json',
      'app-0123abcd.js',
      't0-0123abcd.aisle',
      'old/i0-0123abcd.aisle',
    ];
    for (const name of foreign) write(`shop/${name}`, name);
    await build(10);
    copyFileSync(path('shop/index.aisle'), path('shop/index.bak'));
    for (const price of [11, 12, 13]) await build(price);
    for (const name of foreign) expect(read(`shop/${name}`).toString()).toBe(name);
    expect((await json('check', path('shop/index.bak'))).items).toBe(2);
    expect((await json('query', path('shop'), 'mug')).items).toMatchObject([{ price: 13 }]);
  });

  it('refuses to replace an index.aisle that is not a head, or a head with a snapshot', async () => {
    const { failure, json, catalog, list, path, build } = createFolder();
    await json('build', catalog(10), '-o', path('shop/index.aisle'));
    expect(await failure('build', catalog(10), '--split', path('shop'))).toContain('is in the way');
    expect(list()).toEqual(['index.aisle']);
    await build(10, '--extension', 'bin');
    expect(await failure('build', catalog(10), '-o', path('shop/index.bin'))).toContain('--split');
  });

  it('clears up after a build that was killed, and repairs a damaged file', async () => {
    const { build, alone, list, write, path, contents } = createFolder();
    await build(10);
    const clean = contents();
    const killed = await alone(99, '--extension', 'bin');
    rmSync(path(`${killed.folder}/index.bin`));
    cpSync(path(killed.folder), path('shop'), { recursive: true });
    write(`shop/.aisle-${randomUUID()}.tmp`, 'half');
    write(`shop/${list().find((name) => /^t0-.*aisle$/.test(name))}`, 'cut');
    await build(11);
    expect(list()).toEqual(union((await alone(10)).names, (await alone(11)).names));
    await build(10);
    expect(contents()).toEqual(expect.arrayContaining(clean));
  });

  it('refuses a second build of a folder that is being written', async () => {
    const { start, catalog, path } = createFolder();
    const args = ['build', catalog(10), '--split', path('shop')];
    const builds = [start(args), start(args)];
    expect((await Promise.all(builds.map(({ exit }) => exit))).sort()).toEqual([0, 1]);
    expect(builds.map(({ output }) => output.stderr).join()).toContain('Another build');
  });

  it.each([
    ['--extension', '../x'],
    ['--extension', 'html'],
    ['--max-files', '0'],
  ])('refuses %s %s', async (...flags) => {
    const { failure, catalog, path } = createFolder();
    expect(await failure('build', catalog(10), '--split', path('shop'), ...flags)).toContain(flags[0]);
  });
});

describe('a split index as input', () => {
  it('names the file that is missing or damaged', async () => {
    const { build, list, write, read, failure, path } = createFolder();
    await build(10);
    const name = list().find((one) => one.startsWith('t0-'))!;
    for (const command of [['check'], ['query', 'mug'], ['preview'], ['build', '-o', path('x')]]) {
      const run = () => failure(command[0]!, path('shop'), ...command.slice(1));
      write(`shop/${name}`, '<html>');
      expect(await run()).toContain(`${name}, a file of the index, is cut short or damaged`);
      rmSync(path(`shop/${name}`));
      expect(await run()).toContain(`${name}, a file of the index, is missing`);
    }
    write('shop/index.aisle', read('shop/index.aisle').subarray(0, 100));
    expect(await failure('check', path('shop'))).toContain('head of the index is cut short');
    expect(await failure('check', path('page'))).toContain('holds no split index');
  });

  it('is served by the preview with its files, and nothing else of its folder', async () => {
    const { build, start, list, write, read, path } = createFolder();
    await build(10);
    const names = list();
    write('shop/notes-0123abcd.txt', 'private');
    let stop!: () => void;
    const { output, exit } = start(['preview', path('shop'), '-p', '0', '--json'], {
      stopped: new Promise<void>((resolve) => (stop = resolve)),
    });
    await expect.poll(() => output.stdout).toContain('url');
    const get = (name: string) => fetch(JSON.parse(output.stdout).url + name);
    expect(await (await get('aisle.json')).json()).toMatchObject({
      catalog: 'catalog/index.aisle',
      title: 'Shop',
    });
    for (const name of names)
      expect(Buffer.from(await (await get(`catalog/${name}`)).arrayBuffer())).toEqual(read(`shop/${name}`));
    expect((await get('catalog/notes-0123abcd.txt')).status).toBe(404);
    stop();
    expect(await exit).toBe(0);
  });
});
