import { Item } from '../../apisearch/item.js';
import { BOOSTS } from '../../wire/profile.js';
import { InMemoryRepository } from '../../repository/in-memory-repository.js';
import { ask } from './expect-plain-answer.js';

const AS_WIDGETS_ASK = {
  query_operator: 'and',
  searchable_fields: [
    `searchable_metadata.title^${BOOSTS.title}`,
    `searchable_metadata.brand^${BOOSTS.label}`,
    `searchable_metadata.description^${BOOSTS.text}`,
    'exact_matching_metadata^5',
  ],
  size: 100,
};

/** Takes a title, or an object whose other keys become indexed fields. The title is also the id. */
export function product(entry) {
  const {
    title,
    id = title,
    brand,
    description,
    exact,
    suggest,
    coordinate,
    ...indexed
  } = typeof entry === 'string' ? { title: entry } : entry;
  return Item.createFromArray({
    uuid: { id, type: 'product' },
    coordinate,
    indexed_metadata: { title, brand, ...indexed },
    searchable_metadata: { title, brand, description },
    exact_matching_metadata: exact,
    suggest,
  });
}

export const idsOf = ({ items = [] }) => items.map(({ uuid }) => uuid.id);

export const countsOf = ({ aggregations }, name) =>
  (aggregations.aggregations[name].counters ?? []).map(({ values, n }) => `${values.id} ${n}`);

export async function openShop(entries, config?) {
  const repository = new InMemoryRepository({ config });
  repository.addItems(entries.map(product));
  await repository.flush();
  const answer = (q, more = {}) => ask(repository, { ...AS_WIDGETS_ASK, q, ...more });
  return { repository, answer, find: async (q, more?) => idsOf(await answer(q, more)) };
}
