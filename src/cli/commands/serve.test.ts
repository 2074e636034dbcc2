import { expect, onTestFinished, test, vi } from 'vitest';
import { HttpRepository, InvalidTokenError, profileQuery } from '../../index.js';
import { ask, idsIn, product, write } from '../../server/testing/serve.js';
import { createCli } from '../testing/cli.js';

async function serve(cli: ReturnType<typeof createCli>, ...args: string[]) {
  let stop = () => {};
  const stopped = new Promise<void>((resolve) => (stop = resolve));
  const { output, exit } = cli.start(['serve', ...args, '--port', '0', '--data', cli.path('data')], {
    stopped,
  });
  const close = () => (stop(), exit);
  onTestFinished(async () => void (await close()));
  await vi.waitFor(() => expect(output.stdout, output.stderr).toContain('Listening'), { timeout: 25_000 });
  const printed = (label: string) => new RegExp(`${label} (\\S+)`).exec(output.stdout)?.[1] ?? '';
  const connect = (token: string) =>
    new HttpRepository({ endpoint: printed('Listening on'), token, timeout: 20_000 });
  return { output, close, connect, search: printed('Search token:'), admin: printed('Admin token:') };
}

test("a catalog is served with a search-only token, and a restart keeps that and the API's writes", async () => {
  const cli = createCli();
  const catalog = cli.write('shop.csv', 'id,title,price\n1,Coat,10\n2,Hat,5\n');
  const first = await serve(cli, catalog);
  expect(first.output.stdout).toMatch(
    new RegExp(`<aisle-search endpoint="http://127.0.0.1:\\d+" token="${first.search}">`),
  );
  await expect(first.connect(first.search).reset()).rejects.toThrow(InvalidTokenError);
  await write(first.connect(first.admin), [product('9', 'Belt')]);
  expect(await cli.failure('serve', '--data', cli.path('data'))).toMatch(/is in use/);
  expect(await first.close()).toBe(0);
  expect(first.output.stderr).toMatch(/^{"time":.*"status":401/m);

  cli.write('shop.csv', 'id,title,price\n1,Coat,10\n3,Scarf,7\n');
  const second = await serve(cli, catalog);
  expect((await idsIn(second.connect(first.search))).sort()).toEqual(['1', '3', '9']);
  await expect(idsIn(second.connect(first.admin))).rejects.toThrow(InvalidTokenError);
});

test("a feed's sites and groups are served, with tokens from the config file and the environment", async () => {
  vi.stubEnv('AISLE_ADMIN_TOKEN', 'from-the-environment');
  onTestFinished(() => void vi.unstubAllEnvs());
  const cli = createCli();
  const lines = [
    { id: '1', ti: 'Coat', p: 10, users: { gold: { p: 7 } }, sites: { es: { ti: 'Abrigo' }, en: {} } },
    { id: '2', ti: 'Hat', p: 8, users: { gold: { av: false } } },
  ];
  const config = cli.write('aisle.json', { tokens: [{ uuid: 'b2b', metadata: { user_group: 'gold' } }] });
  const feed = cli.write('feed.jsonl', lines.map((line) => JSON.stringify(line)).join('\n'));
  const { connect, search, output } = await serve(cli, feed, '--config', config);
  const prices = async (token: string) =>
    (await ask(connect(token))).items?.map((item) => item.indexed_metadata?.price);
  expect(await Promise.all([search, 'b2b', 'from-the-environment'].map(prices))).toEqual([
    [10, 8],
    [7],
    [10, 8],
  ]);
  expect((await profileQuery(connect('b2b'), { site: 'es', q: 'abrigo', price: { to: 7 } })).items).toEqual([
    '1',
  ]);
  expect(output.stdout + output.stderr).not.toContain('from-the-environment');
});

test('flags that do not fit are refused', async () => {
  const { failure } = createCli();
  expect(await failure('serve', '--data', 'a', '--opensearch', 'http://localhost')).toMatch(/not both/);
  expect(await failure('serve', '--opensearch', 'localhost:9200')).toMatch(/must be a URL/);
});
