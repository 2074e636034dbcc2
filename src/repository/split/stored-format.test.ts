import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { deflate } from '../../cli/deflate.js';
import { ask } from '../../engine/testing/expect-plain-answer.js';
import { idsOf } from '../../engine/testing/shop.js';
import { packHead, unpackHead } from './head.js';
import { openSplit } from './testing/open-split.js';

const read = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8'));
// A folder's files in Base64. Never make it again: it stands for the indices that shops have published.
const FILES = new Map(
  Object.entries<string>(read('split-1.json')).map(([name, text]) => [
    name,
    new Uint8Array(Buffer.from(text, 'base64')),
  ]),
);
const HEAD = FILES.get('index.aisle')!;
const CONTENT = read('version-1.json');

/** Of another engine's files, only the items and their list can be trusted. */
function fromOtherEngine() {
  const { layout, shell } = unpackHead(HEAD);
  return {
    head: packHead({ layout: { ...layout, engine: 0 }, shell }, deflate),
    files: new Map([...FILES].filter(([name]) => /^(i\d+|items)-/.test(name))),
  };
}

test.each([
  ['as it is', { head: HEAD, files: FILES }],
  ['from another engine', fromOtherEngine()],
])('a split index in format 1 opens whole %s', async (_how, build) => {
  const { repository } = openSplit(build);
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

test('a head in a later format is refused with advice', () => {
  expect(() => unpackHead(HEAD.with(6, 2))).toThrow(/newer \(split format 2\).*Update aisle-search/);
});
