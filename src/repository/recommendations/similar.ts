// Similar items are one ordinary query, so every back end has them.
import { idOf, valuesAt } from '../../wire/field-values.js';
import { textsIn } from '../../wire/texts.js';
import { COMPOSED_UUID, INDEXED } from '../../wire/field-path.js';
import { FILTER_EXCLUDE } from '../../wire/filter-types.js';
import { Item } from '../../apisearch/item.js';
import { getOwn } from '../../wire/json.js';
import type { Profile } from '../../wire/profile.js';
import type { Query } from '../../apisearch/query.js';
import { composeUuid } from '../../wire/uuid.js';
import type { ItemUUID } from '../../apisearch/uuid.js';
import type { FilterJson, ItemJson, QueryJson, ScoreStrategyJson } from '../../wire/types.js';
import type { Bus } from '../bus.js';
import type { ReadOptions } from '../messages.js';

export interface SimilarOptions extends ReadOptions {
  /** 10 by default, or else the size of `query`. */
  count?: number;
  /** Its filters limit the items, and its fields shape them. */
  query?: Query;
}

/** In scripts without spaces each character counts as a query word, so those come in short runs. */
const WORD =
  /[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]{1,3}|[\p{L}\p{M}]{3,30}/gu;
const MAX_WORDS = 16;
const MAX_VALUES = 24;
/** Beside about 3 for each shared word of the title. */
const WEIGHTS = { tree: 3, list: 1, price: 1.5 };

const idsIn = (items: ItemJson[], field: string) => [
  ...new Set(
    items.flatMap((item) =>
      valuesAt(getOwn(item.indexed_metadata, field), undefined).flatMap((value) => idOf(value) ?? []),
    ),
  ),
];

function wordsOf(items: ItemJson[]): string {
  const texts = items.flatMap(({ searchable_metadata: searchable, suggest }) =>
    textsIn(searchable?.title ?? searchable ?? suggest),
  );
  const words = texts.join(' ').toLowerCase().match(WORD);
  return [...new Set(words)].slice(0, MAX_WORDS).join(' ');
}

/** A shared category also brings in items that share no word. Other shared values only lift. */
function likenesses(items: ItemJson[], { facets, fields }: Profile): ScoreStrategyJson[] {
  const strategies = facets.flatMap((name): ScoreStrategyJson[] => {
    const kind = getOwn(fields, name)?.kind;
    if (kind !== 'tree' && kind !== 'list') return [];
    const isCategory = kind === 'tree' || name === 'category';
    return idsIn(items, name)
      .slice(0, MAX_VALUES / 4)
      .map((value) => ({
        type: 'weight',
        weight: isCategory ? WEIGHTS.tree : WEIGHTS.list,
        filter: { field: INDEXED + name, values: [value] },
        configuration: { match_main_query: !isCategory },
      }));
  });
  const price = items[0]?.indexed_metadata?.price;
  if (typeof price !== 'number' || price <= 0) return strategies.slice(0, MAX_VALUES);
  const configuration = { type: 'gauss', field: `${INDEXED}price`, origin: price, scale: price / 2 };
  return [...strategies.slice(0, MAX_VALUES), { type: 'decay', weight: WEIGHTS.price, configuration }];
}

export async function findSimilar(
  bus: Bus,
  index: string,
  references: readonly (string | ItemUUID)[],
  { signal, count, query }: SimilarOptions = {},
): Promise<Item[]> {
  const ask = async (json: QueryJson) =>
    (await bus.send({ type: 'Query', index, query: { ...json, aggregations_enabled: false } }, signal))
      .items ?? [];
  const fetchBy = async (field: string, values: string[]) =>
    values.length > 0 ? ask({ universe_filters: { given: { field, values } }, size: MAX_VALUES }) : [];
  const [profile, ...found] = await Promise.all([
    bus.send({ type: 'GetProfile', index }, signal),
    fetchBy(
      'uuid.id',
      references.filter((reference) => typeof reference === 'string'),
    ),
    fetchBy(
      COMPOSED_UUID,
      references.flatMap((uuid) => (typeof uuid === 'string' ? [] : uuid.composedUUID())),
    ),
  ]);
  const items = found.flat();
  if (items.length === 0) return [];

  const { filters, universe_filters, size, fields, user, metadata } = query?.toArray() ?? {};
  const without = (field: string, values: string[]): FilterJson => ({
    field,
    values,
    application_type: FILTER_EXCLUDE,
  });
  const { group, ranking } = profile;
  // Only universe filters hold for the items that a shared category brings in.
  const limits = [
    ...Object.values({ ...filters }),
    ...Object.values({ ...universe_filters }),
    without(
      COMPOSED_UUID,
      items.map(({ uuid }) => composeUuid(uuid)),
    ),
    ...(group ? [without(INDEXED + group, idsIn(items, group))] : []),
  ];
  const similar = await ask({
    q: wordsOf(items),
    searchable_fields: [
      items[0]!.searchable_metadata?.title ? 'searchable_metadata.title' : 'searchable_metadata.*',
    ],
    universe_filters: Object.fromEntries(limits.entries()),
    score_strategies: { score_mode: 'sum', score_strategies: likenesses(items, profile) },
    sort: [{ type: 'score' }, ...ranking.map(({ field, order }) => ({ field: INDEXED + field, order }))],
    group_by: group && INDEXED + group,
    size: count ?? size,
    fields,
    user,
    metadata,
  });
  return similar.map(Item.createFromArray);
}
