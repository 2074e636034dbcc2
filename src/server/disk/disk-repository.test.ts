import { appendFileSync, cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Changes, InMemoryRepository, ItemUUID, Query, TYPE_LITERAL, type Repository } from '../../index.js';
import { ask, idsIn, product, scratchFolder, write } from '../testing/serve.js';
import { shopItems } from '../testing/shop.js';
import { DiskRepository, type DiskRepositoryOptions } from './disk-repository.js';

function openDisk(folder: string, options?: DiskRepositoryOptions) {
  const repository = new DiskRepository(folder, options);
  onTestFinished(() => repository.close());
  return repository;
}

async function writeTwo() {
  const folder = scratchFolder();
  const repository = openDisk(folder);
  await write(repository, [product('1', 'Coat')]);
  await write(repository, [product('2', 'Hat')]);
  await repository.close();
  return { folder, log: join(folder, 'apps/default/0.log') };
}

test.each([
  ['the log', undefined],
  ['snapshots', 1],
])('every kind of write comes back from %s', async (_, compactAt) => {
  async function edit(repository: Repository) {
    await write(repository, shopItems(2500));
    await repository.configureIndex('default', { synonyms: [{ words: ['coat', 'parka'] }] });
    await repository.updateItems(
      Query.create('red'),
      Changes.create().addChange('indexed_metadata.price', 'indexed_metadata.price + 1', TYPE_LITERAL),
    );
    await repository.deleteItemsByQuery(Query.create('blue green knife'));
    repository.deleteItem(new ItemUUID('p0', 'product'));
    await repository.flush();
    await repository.putProfile({ pageSize: 7 });
    await repository.putCampaign({
      uid: 'a',
      boosting_filters: [{ filter: { field: 'size', values: ['XL'] } }],
    });
    await repository.recommendations.createModel({ name: 'next', signalOrder: ['item'] });
    await expect(repository.createIndex('default')).rejects.toThrow(/already exists/);
  }
  const read = (repository: Repository) =>
    Promise.all([
      ask(repository, { UUID: 'q', q: 'parka', size: 200, sort: [{ field: 'price' }, { field: 'id' }] }).then(
        ({ items }) => items?.map(({ score, ...item }) => item),
      ),
      repository.getProfile(),
      repository.recommendations.listModels(),
    ]);
  const folder = scratchFolder();
  const [memory, disk] = [new InMemoryRepository(), openDisk(folder, { compactAt })];
  await edit(memory);
  await disk.addToken({ uuid: { id: 'key' } });
  await edit(disk);
  await disk.close();
  const reopened = openDisk(folder);
  expect(await read(reopened)).toEqual(await read(memory));
  expect(await reopened.getTokens()).toMatchObject([{ uuid: { id: 'key' } }]);
  expect(readdirSync(join(folder, 'apps/default')).join()).toMatch(
    compactAt ? /^(\d+)\.aisle,\1\.log$/ : /^0\.log$/,
  );
});

test('a torn tail is dropped wherever it is torn, and writing goes on', async () => {
  const { folder, log } = await writeTwo();
  const whole = readFileSync(log);
  const lastStart = whole.lastIndexOf('\n', -2) + 1;
  const zeroed = Buffer.from(whole).fill(0, lastStart + 30, lastStart + 40);
  for (const torn of [
    whole.subarray(0, lastStart + 5),
    whole.subarray(0, -20),
    whole.subarray(0, -1),
    zeroed,
  ]) {
    writeFileSync(log, torn);
    const first = openDisk(folder);
    await write(first, [product('3', 'Scarf')]);
    await first.close();
    const second = openDisk(folder);
    expect(await idsIn(second)).toEqual(['1', '3']);
    await second.close();
  }
});

test('damage before the tail, and a newer format, are refused with nothing changed', async () => {
  const { folder, log } = await writeTwo();
  writeFileSync(log, readFileSync(log, 'utf8').replace('Coat', 'Goat'));
  const { size } = statSync(log);
  await expect(openDisk(folder).open()).rejects.toThrow(/0\.log is damaged at byte/);
  expect(statSync(log).size).toBe(size);
  writeFileSync(join(folder, 'format'), 'aisle-data 99\n');
  await expect(openDisk(folder).open()).rejects.toThrow(/format 99.*Update aisle-search/);
});

test('what an interrupted compaction left is ignored', async () => {
  const { folder, log } = await writeTwo();
  for (const name of ['1.log', '1.aisle.tmp']) appendFileSync(log.replace('0.log', name), 'part');
  expect(await idsIn(openDisk(folder))).toEqual(['1', '2']);
  expect(readdirSync(join(log, '..'))).toEqual(['0.log']);
});

test('a write that the disk refuses fails, is undone, and does not stop the next', async () => {
  const { folder, log } = await writeTwo();
  const repository = openDisk(folder);
  const file = await open(log);
  await file.close();
  const append = vi
    .spyOn(Object.getPrototypeOf(file), 'appendFile')
    .mockRejectedValueOnce({ code: 'ENOSPC' });
  onTestFinished(() => append.mockRestore());
  await expect(write(repository, [product('3', 'Scarf')])).rejects.toMatchObject({
    code: 503,
    message: /ENOSPC/,
  });
  await write(repository, [product('4', 'Belt')]);
  expect(await idsIn(repository)).toEqual(['1', '2', '4']);
});

test.each(['short', 'long'.repeat(30)])('a folder serves one repository at a time', async (name) => {
  const folder = join(scratchFolder(), name);
  const [first, second] = [openDisk(folder), openDisk(folder)];
  await first.open();
  await expect(second.open()).rejects.toThrow(/is in use/);
  await first.close();
  expect(await idsIn(second)).toEqual([]);
});

test('other indices answer in the middle of a batch, and its own index sees it whole', async () => {
  const repository = openDisk(scratchFolder());
  await repository.createIndex('big');
  const big = repository.forIndex('big');
  big.addItems(shopItems(5000));
  let isWritten = false;
  const written = big.flush(5000).finally(() => (isWritten = true));
  const totals = new Set<unknown>();
  const asked: Promise<unknown>[] = [];
  while (!isWritten) {
    await idsIn(repository);
    asked.push(ask(big).then(({ total_hits = 0 }) => totals.add(total_hits)));
    await setImmediate();
  }
  await Promise.all([written, ...asked]);
  expect([...totals]).toEqual([0, 5000]);
});

test('a folder of format 1 opens', async () => {
  const folder = scratchFolder();
  cpSync(join(import.meta.dirname, 'fixtures/version-1'), folder, { recursive: true });
  const repository = openDisk(folder, { app: 'Shop' });
  expect(await idsIn(repository, { q: 'parka' })).toEqual(['1', '3']);
  expect(await repository.getTokens()).toMatchObject([{ uuid: { id: 'example' }, endpoints: ['query'] }]);
});
