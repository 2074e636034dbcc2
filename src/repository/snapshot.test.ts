import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { packSnapshot, unpackSnapshot } from '../engine/snapshot.js';
import { ask } from '../engine/testing/expect-plain-answer.js';
import { idsOf, openShop, product } from '../engine/testing/shop.js';
import { InvalidFormatError } from '../wire/errors.js';
import { InMemoryRepository } from './in-memory-repository.js';

const read = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
// Never make this file again: it stands for the snapshots that shops have published.
const VERSION_1 = read('version-1.aisle');
const CONTENT = JSON.parse(new TextDecoder().decode(read('version-1.json')));

function withOtherEngine(bytes) {
  const sections = unpackSnapshot(bytes);
  for (const name of [...sections.arrays.keys()]) {
    if (/^\d+\/engine$/.test(name)) sections.putJson(name, 0);
    if (/^\d+\/text\//.test(name)) sections.arrays.delete(name);
  }
  return packSnapshot(sections);
}

test.each([
  ['as it is', VERSION_1],
  ['gzipped', gzipSync(VERSION_1)],
  ['gzipped twice', gzipSync(gzipSync(VERSION_1))],
  ['as `aisle build` compresses it', read('compressed.aisle')],
  ['at an odd place in a buffer', Uint8Array.of(0, ...VERSION_1).subarray(1)],
  ['with its text index from another engine', withOtherEngine(VERSION_1)],
])('a version-1 snapshot opens whole %s', async (_how, bytes) => {
  const repository = await InMemoryRepository.fromSnapshot(bytes);
  for (const [index, items] of Object.entries(CONTENT.items)) {
    const answer = await ask(repository.forIndex(index), { size: 100 });
    expect(answer.items.map(({ score, app_uuid, index_uuid, ...item }) => item)).toEqual(items);
  }
  expect(await repository.getProfile()).toMatchObject(CONTENT.profile);
  expect((await repository.getConfig()).toArray()).toMatchObject(CONTENT.config);
  expect(await repository.getCampaigns()).toEqual(CONTENT.campaigns);
  expect(idsOf(await ask(repository, { q: 'couches' }))).toEqual(['1']);
  expect(idsOf(await ask(repository, { q: 'SKU-2' }))).toEqual(['2']);
});

describe('a snapshot is refused by name when it is', () => {
  const changed = (at, value) => VERSION_1.with(at, value ?? VERSION_1[at] ^ 1);

  test.each([
    ['empty', new Uint8Array(0), /not an Aisle snapshot/],
    ['another kind of file', new TextEncoder().encode('id,title\n1,Lamp'), /not an Aisle snapshot/],
    ['cut in its header', VERSION_1.slice(0, 12), /cut short/],
    ['cut at its end', VERSION_1.slice(0, -1), /cut short/],
    ['cut while gzipped', gzipSync(VERSION_1).subarray(0, 200), /cut short|damaged/],
    ['too long', Uint8Array.of(...VERSION_1, 0), /damaged/],
    ['newer', changed(6, 2), /newer \(format version 2\)/],
    ['not bytes', 'shop.aisle', /Uint8Array/],
  ])('%s', async (_fault, bytes, message) => {
    const opening = InMemoryRepository.fromSnapshot(bytes);
    await expect(opening).rejects.toThrow(message);
    await expect(opening).rejects.toBeInstanceOf(InvalidFormatError);
  });

  test('changed in any byte', () => {
    for (let at = 0; at < VERSION_1.length; at += at < 32 ? 1 : 37) {
      expect(() => unpackSnapshot(changed(at)), `byte ${at}`).toThrow(InvalidFormatError);
    }
  });
});

test('writing to an opened snapshot leaves its bytes alone', async () => {
  const bytes = await (
    await openShop([{ title: 'Lamp', price: 1, suggest: ['Lamp'] }])
  ).repository.snapshot();
  const before = bytes.slice();
  const repository = await InMemoryRepository.fromSnapshot(bytes);
  repository.addItems(
    [
      { title: 'Lamp', price: 2 },
      { title: 'Rug', suggest: ['Rug'] },
    ].map(product),
  );
  await repository.flush();
  expect(idsOf(await ask(repository, { q: 'rug' }))).toEqual(['Rug']);
  expect(bytes).toEqual(before);
});

test('a text that is shown, searched and suggested is stored once', async () => {
  const title = 'An unmistakable walnut sideboard';
  const bytes = await (await openShop([{ title, id: '1', suggest: [title] }])).repository.snapshot();
  expect(Buffer.from(bytes).toString('latin1').split(title)).toHaveLength(2);
});
