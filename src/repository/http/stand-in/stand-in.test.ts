import { describe, expect, test } from 'vitest';
import { readCatalog } from '../../../catalog/read-catalog.js';
import { HttpRepository, InMemoryRepository, Query, type QueryJson } from '../../../index.js';
import { search } from '../../../state/search.js';
import { EMPTY_STATE, type SearchState } from '../../../state/search-state.js';
import { mapValues } from '../../../wire/json.js';

const ROWS = [
  { id: '1', title: 'Red jacket', color: 'Red', price: 90, available: true },
  { id: '2', title: 'Blue jacket with a long hood', color: 'Blue', price: 40, available: false },
  { id: '3', title: 'Red racket', color: 'Red', price: 15, available: true },
  { id: '4', title: 'Air Max 90', color: 'White', price: 120, available: true },
  { id: '5', title: 'Red chocolate bar', color: 'Green', price: 2, available: true },
];
const FIELDS = { color: { kind: 'list' }, price: { kind: 'range' }, available: { kind: 'toggle' } } as const;

const withoutUnderstand = ({ understand, subqueries, ...query }: QueryJson): QueryJson => ({
  ...query,
  subqueries: subqueries && mapValues(subqueries, withoutUnderstand),
});

/** A server that answers from memory. All but the current one ignore `understand`. */
async function connect(kind: 'plain' | 'older' | 'current') {
  const { items, profile: inferred } = await readCatalog(ROWS);
  const engine = new InMemoryRepository();
  engine.addItems(items);
  await Promise.all([engine.flush(), engine.putProfile({ ...inferred, fields: FIELDS })]);
  const profile = await engine.getProfile();
  const sent: QueryJson[] = [];
  const repository = new HttpRepository({
    endpoint: 'http://search.test',
    token: 'key',
    profile: kind === 'plain' ? profile : undefined,
    async fetch(url, init) {
      const query = JSON.parse(new URL(String(url)).searchParams.get('query') ?? String(init!.body));
      sent.push(query);
      const read = kind === 'current' ? query : withoutUnderstand(query);
      return Response.json((await engine.query(Query.createFromArray(read))).toArray());
    },
  });
  async function shop(text: string, state: Partial<SearchState> = {}, topHits?: number) {
    sent.length = 0;
    const answer = await search(repository, profile, { ...EMPTY_STATE, text, ...state }, { topHits });
    return { ...answer, ids: answer.items.map(({ uuid }) => uuid.id) };
  }
  return { repository, sent, shop };
}

describe.each(['plain', 'older'] as const)('on a server that is %s', (kind) => {
  test('a text that finds something takes one request', async () => {
    const { shop, sent } = await connect(kind);
    expect(await shop('red jacket')).toMatchObject({ ids: ['1'], correctedText: undefined });
    expect(sent.map((query) => 'understand' in query)).toEqual([kind === 'older']);
  });

  test('a typo is asked again, and spelled as the best hit has it under any sort', async () => {
    const { shop } = await connect(kind);
    expect(await shop('jakcet', { sort: 'price:asc' })).toMatchObject({
      ids: ['3', '2', '1'],
      correctedText: 'jacket',
    });
  });

  test('a word that the filters hide is no typo, and one that is gets its ways out', async () => {
    const { shop, sent } = await connect(kind);
    expect(await shop('jacket', { filters: { price: ['..20'] } })).toMatchObject({
      ids: [],
      correctedText: undefined,
    });
    const filters = { color: ['Green'], price: ['50..'] };
    expect(await shop('jaket', { filters: { color: ['Green'] } })).toMatchObject({
      correctedText: 'jacket',
      relaxations: [{ total: 2 }],
    });
    const requests = sent.length;
    await shop('jaket', { filters });
    // The ways out of two filters are tried side by side.
    expect(sent.length).toBeLessThanOrEqual(requests + 2);
  });

  test('price and stock phrases become filters, and fillers are left out', async () => {
    const { shop } = await connect(kind);
    expect(await shop('a cheap jacket under 50')).toMatchObject({
      ids: ['2'],
      phrases: [{ kind: 'price', text: 'under 50', start: 15, end: 23 }],
      correctedText: undefined,
    });
    expect((await shop('jacket in stock')).ids).toEqual(['1']);
    expect((await shop('under 10')).ids).toEqual(['5']);
    expect((await shop('best red bar')).ids).toEqual(['5']);
    expect(await shop('jaket over 50')).toMatchObject({ ids: ['1'], correctedText: 'jacket over 50' });
  });

  test('a phrase that an item holds stays text, whatever the filters hide', async () => {
    const { shop } = await connect(kind);
    expect((await shop('air max 90')).ids).toEqual(['4']);
    expect(await shop('max 90', { filters: { color: ['Red'] } })).toMatchObject({ ids: [] });
  });

  test('a text that finds nothing gets its largest parts that do', async () => {
    const { shop } = await connect(kind);
    const { total, alternatives } = await shop('red jacket helicopter');
    expect([total, alternatives.map(({ text, total, items }) => [text, total, items.length])]).toEqual([
      0,
      [['red jacket', 1, 1]],
    ]);
  });

  test('the top hits do not follow the sort', async () => {
    const { shop } = await connect(kind);
    const { ids, topItems } = await shop('jacket', { sort: 'price:asc' }, 1);
    expect([ids, topItems?.map(({ uuid }) => uuid.id)]).toEqual([['2', '1'], ['1']]);
  });

  test('a query that does not ask to be understood is sent once', async () => {
    const { repository, sent } = await connect(kind);
    expect([(await repository.query(Query.create('jaket'))).getTotalHits(), sent.length]).toEqual([0, 1]);
  });
});

test('a server that understands is asked once, also when it finds nothing', async () => {
  const { shop, sent } = await connect('current');
  for (const text of ['jaket under 50', 'red helicopter', '!?']) {
    await shop(text);
    expect(sent, text).toHaveLength(1);
  }
});
