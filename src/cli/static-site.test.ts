import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createCli } from './testing/cli.js';

const VERSION_1 = readFileSync(new URL('../repository/fixtures/version-1.aisle', import.meta.url));

describe('aisle build --static', () => {
  it("copies the pictures in the catalog's and the config's folders, and no other file", async () => {
    const { json, write, read, path } = createCli();
    write('page/service-worker.js', 'const RELEASE = {"version":"1","files":[]};\n');
    const images = [
      'img/a%20b.jpg?v=2',
      '/img/c.png',
      '../secret.jpg',
      'link.jpg',
      'notes.txt',
      'gone.jpg',
      'https://x.test/d.jpg',
    ];
    const catalog = write(
      'data/shop.csv',
      `id,title,image\n${images.map((image, at) => `${at},Mug,${image}`).join('\n')}`,
    );
    for (const name of [
      'data/img/a b.jpg',
      'data/img/c.png',
      'data/unused.jpg',
      'data/notes.txt',
      'secret.jpg',
      'conf/sale.svg',
    ])
      write(name, name);
    symlinkSync(path('secret.jpg'), path('data/link.jpg'));
    const config = write('conf/config.json', {
      campaigns: [{ uid: 'Sale', banner: { image: 'sale.svg#wide' } }],
    });
    const build = () => json('build', catalog, '-c', config, '--static', path('www/site'));
    const release = () => JSON.parse(/{.*}/.exec(read('www/site/service-worker.js').toString())![0]);

    const { site, warnings } = await build();
    expect(site.pictures).toBe(3);
    expect(read('www/site/img/a b.jpg').toString()).toBe('data/img/a b.jpg');
    for (const name of [
      'secret.jpg',
      'site/secret.jpg',
      'site/link.jpg',
      'site/notes.txt',
      'site/unused.jpg',
    ])
      expect(existsSync(path(`www/${name}`))).toBe(false);
    expect(warnings).toContainEqual(expect.stringContaining('4 pictures could not be copied'));
    const { pictures, version } = release();
    expect(pictures).toEqual(['sale.svg', 'img/a%20b.jpg?v=2', '/img/c.png']);
    write('data/img/c.png', 'another');
    await build();
    expect(release().version).not.toBe(version);
  });

  it.each(['aisle', 'gz'])("upgrades the first release's site in place, to .%s files", async (extension) => {
    const { json, write, read, path } = createCli();
    write('site/index.html', '<title>Norvik</title>');
    write('site/aisle.json', { catalog: 'catalog.aisle', title: 'Norvik', offline: true });
    const answer = await json('query', write('site/catalog.aisle', VERSION_1));
    await json('build', path('site/catalog.aisle'), '--static', path('site'), '--extension', extension);
    await json('build', path(`site/catalog.${extension}`), '--static', path('site'));
    expect(JSON.parse(read('site/aisle.json').toString())).toEqual({
      catalog: `catalog.${extension}`,
      title: 'Norvik',
      offline: true,
    });
    expect(existsSync(path('site/catalog.aisle'))).toBe(extension === 'aisle');
    expect((await json('check', path('site'))).format).toBe('Aisle split index');
    expect(await json('query', path('site'))).toEqual(answer);
  });
});
