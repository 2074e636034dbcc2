// The fixture holds the requests by which the first release stored a small shop. It is never made again.
import { readFileSync } from 'node:fs';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { listIndices, openSearch, OPENSEARCH_URL, PREFIX, removeIndices } from '../testing/opensearch.js';
import { ask, idsIn, product, write } from '../testing/serve.js';

afterAll(removeIndices);

async function storeAsReleased(name: string) {
  const prefix = `${PREFIX}_${name}`;
  const lines = readFileSync(new URL('fixtures/version-1.jsonl', import.meta.url), 'utf8');
  for (const line of lines.replaceAll('released-', `${prefix}-`).trim().split('\n')) {
    const { method, path, body } = JSON.parse(line);
    await fetch(OPENSEARCH_URL + path, { method, body, headers: { 'content-type': 'application/json' } });
  }
  const start = () => {
    const repository = openSearch({ prefix });
    onTestFinished(() => repository.close());
    return repository;
  };
  const listOwn = async () => (await listIndices()).filter((index) => index.startsWith(`${prefix}-default`));
  return { start, listOwn };
}

const understood = (q: string) => ({ q, understand: {} });

test('an index of the first release is reindexed once, whole, by servers that start together', async () => {
  const { start, listOwn } = await storeAsReleased('together');
  const before = await listOwn();
  const servers = [start(), start(), start()];
  // Its Persian letters and digits are folded anew, so this waits for the new index.
  const found = await Promise.all(servers.map((server) => idsIn(server, understood('كيف چرمي'))));
  expect(found).toEqual([['4'], ['4'], ['4']]);
  const after = await listOwn();
  expect([before.length, after.length, after[0] === before[0]]).toEqual([1, 1, false]);

  const [server] = servers;
  expect(await idsIn(server)).toEqual(['1', '0', '2', '3', '4', '5']);
  expect(await idsIn(server, { q: 'parka' })).toEqual(['1', '0']);
  expect(await idsIn(server, understood('1/2 inch coper pipes'))).toEqual(['2']);
  expect(await idsIn(server, understood('sku-3'))).toEqual(['3']);
  expect((await server.getProfile()).pageSize).toBe(7);
  await idsIn(start());
  expect(await listOwn()).toEqual(after);
});

test('writes before and during the reindexing are kept', async () => {
  const { start } = await storeAsReleased('written');
  const [one, two] = [start(), start()];
  await write(one, [product('6', 'Velvet sofa')]);
  await Promise.all([idsIn(one, understood('كيف')), write(two, [product('7', 'Linen sofa')])]);
  expect(await idsIn(two, understood('couch'))).toEqual(['6', '7']);
});

test('an index that cannot be reindexed still answers, word for word, and the fault is logged', async () => {
  const { start, listOwn } = await storeAsReleased('stuck');
  const block = (isOn: boolean) =>
    fetch(`${OPENSEARCH_URL}/${PREFIX}_stuck-store/_settings`, {
      method: 'PUT',
      body: JSON.stringify({ 'index.blocks.write': isOn }),
      headers: { 'content-type': 'application/json' },
    });
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  await block(true);
  const server = start();
  for (let tries = 0; tries < 2; tries++) {
    const { total_hits, metadata } = await ask(server, understood('coat'));
    expect([total_hits, metadata?.plan]).toEqual([2, undefined]);
  }
  await block(false);
  expect(logged.mock.calls.map(([message]) => message)).toEqual([
    'Aisle: the index "default" is not reindexed yet.',
  ]);
  expect(await listOwn()).toHaveLength(1);
});
