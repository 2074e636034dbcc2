// Each aggregation is counted by OpenSearch into a tally, which the engine's own last steps finish.
import { narrowestBox, windowOf, histogramEdges, testsOf, type Tally } from '../../../engine/index.js';
import { COMPOSED_UUID } from '../../../wire/field-path.js';
import { FILTER_MUST_ALL_WITH_LEVELS } from '../../../wire/filter-types.js';
import { LIMITS } from '../../../wire/limits.js';
import type { CheckedAggregation } from '../../../wire/read-aggregation.js';
import type { Bounds, ClusterValues, CounterValues } from '../../../wire/types.js';
import { inside, type Bucket, type Dsl } from '../cluster.js';
import { fieldOf } from '../mapping.js';
import { allOf, anyOf } from './compose.js';
import { inInterval } from './filters.js';

/** The most values of one field that are counted. */
const MAX_VALUES = 10_000;
/** Up to these, OpenSearch's counts of distinct values are as good as exact. A bucket's costs memory. */
const EXACT_UP_TO = { total: 40_000, bucket: 3000 };
const CELL = "(doc['column'].value >> params.shift) * 67108864L + (doc['row'].value >> params.shift)";
const UUIDS = fieldOf('ids', COMPOSED_UUID);

/** Sub-aggregations, and what their answer gives: a tally, or a further round that needs this one's figures. */
export interface Round {
  aggs: Dsl;
  read(answer: Bucket): Omit<Tally, 'total'> | Round;
}

type Of<Kind> = CheckedAggregation & { kind: Kind };

export function countGroups(groupBy: string | undefined, scale: keyof typeof EXACT_UP_TO = 'bucket'): Dsl {
  if (groupBy === undefined) return {};
  return {
    groups: { cardinality: { field: fieldOf('group', groupBy), precision_threshold: EXACT_UP_TO[scale] } },
  };
}

/** Groups if they were counted, or else items. */
export const countOf = (bucket: Bucket): number =>
  (inside(bucket, 'groups') as Bucket | undefined)?.value ?? bucket.doc_count;

function countValues(aggregation: Of<'values'>, groupBy: string | undefined, hasObjects: boolean): Round {
  const { field: path, limit, sort, subgroup, promoted } = aggregation;
  const field = fieldOf('ids', path);
  const tests = testsOf(aggregation);
  const hasLevels = aggregation.applicationType === FILTER_MUST_ALL_WITH_LEVELS;
  const isTop =
    limit > 0 && sort.join() === '_count,desc' && !hasLevels && tests.length + promoted.length === 0;
  // The values with the most items need not be those with the most groups, so spares are taken.
  const size = Math.min(MAX_VALUES, isTop ? (groupBy ? limit * 3 + 50 : limit) : Infinity);
  const include = subgroup.length > 0 ? subgroup : undefined;
  const aggs: Dsl = {
    ids: { terms: { field, size, shard_size: Math.max(size, 1000), include }, aggs: countGroups(groupBy) },
  };
  if (hasObjects) aggs.objects = { terms: { field: fieldOf('counters', path), size: MAX_VALUES } };
  if (isTop) aggs.distinct = { cardinality: { field, precision_threshold: EXACT_UP_TO.bucket } };
  return {
    aggs,
    read(answer) {
      const objects = (hasObjects ? inside(answer, 'objects').buckets : []).map(
        ({ key }) => JSON.parse(key as string) as CounterValues,
      );
      // Of several objects with one id, the most frequent is kept.
      const byId = new Map(objects.reverse().map((values) => [values.id, values]));
      const { buckets, sum_other_doc_count: others } = inside(answer, 'ids');
      const counters = buckets
        .map((bucket) => {
          const id = String(bucket.key);
          return { values: byId.get(id) ?? { id, name: id }, n: countOf(bucket) };
        })
        .filter(({ values }) => tests.every((test) => test(values)));
      return {
        counters,
        skipped: isTop && others > 0 ? Math.max(1, inside(answer, 'distinct').value! - size) : 0,
      };
    },
  };
}

function countRanges({ field, buckets }: Of<'ranges'>, groupBy: string | undefined): Round {
  const distinct = [...new Map(buckets.map(({ id, interval }) => [id, interval]))];
  const filters = distinct.map(([, interval]) => inInterval(field, interval));
  return {
    aggs: filters.length > 0 ? { ranges: { filters: { filters }, aggs: countGroups(groupBy) } } : {},
    read: (answer) => ({
      counters: distinct
        .map(([id], at) => ({ values: { id, name: id }, n: countOf(inside(answer, 'ranges').buckets[at]!) }))
        .filter(({ n }) => n > 0),
    }),
  };
}

function countExtremes({ field: path, bars, hasTotals }: Of<'minMax'>, groupBy: string | undefined): Round {
  const field = fieldOf('numbers', path);
  return {
    aggs: { stats: { stats: { field } } },
    read(answer) {
      const { min, max, avg, sum, count } = inside(answer, 'stats');
      const metadata = { min, max, ...(hasTotals && { sum, count }) };
      if (min === null || max === null || bars === 0) return { counters: [], metadata };
      const edges = min === max ? [min, max] : histogramEdges(min, max, Math.max(min, avg), bars);
      // The last bar has the greatest value too.
      const ranges = edges
        .slice(0, -1)
        .map((from, at) => ({ from, to: at < edges.length - 2 ? edges[at + 1] : undefined }));
      return {
        aggs: { bars: { range: { field, ranges }, aggs: countGroups(groupBy) } },
        read: (second) => ({
          counters: [],
          metadata: {
            ...metadata,
            histogram: { edges, counts: inside(second, 'bars').buckets.map(countOf) },
          },
        }),
      };
    },
  };
}

const EXTENT = { lats: { stats: { field: 'lat' } }, lons: { stats: { field: 'lon' } } };

function boxOf(bucket: Bucket): Bounds {
  const [lats, lons] = [inside(bucket, 'lats'), inside(bucket, 'lons')];
  return { south: lats.min!, north: lats.max!, west: lons.min!, east: lons.max! };
}

function countCells(extent: Bounds, { grid }: Of<'grid'>, groupBy: string | undefined): Round {
  const { shift, worldWidth, width, height, x, y } = windowOf(grid.bounds ?? extent, grid.zoom);
  const span = (field: string, from: number, length: number) => ({
    range: { [field]: { gte: from * 2 ** shift, lt: (from + length) * 2 ** shift } },
  });
  const columns = anyOf([span('column', x, width), span('column', x - worldWidth, width)]);
  const first = { top_hits: { size: 1, sort: ['seq'], _source: false, docvalue_fields: [UUIDS] } };
  const cells = {
    terms: { script: { source: CELL, params: { shift } }, value_type: 'long', size: width * height },
    aggs: { ...EXTENT, first, ...countGroups(groupBy) },
  };
  const cellOf = ({ key }: Bucket) => [Math.floor(Number(key) / 2 ** 26), Number(key) % 2 ** 26] as const;
  // Row by row from the window's corner, as the engine lists them.
  const placeOf = (cell: Bucket) => cellOf(cell)[1] * width + ((cellOf(cell)[0] - x) & (worldWidth - 1));
  const toCounter = (cell: Bucket) => {
    const values: ClusterValues = {
      id: [LIMITS.gridZoom - shift, ...cellOf(cell)].join('/'),
      lat: inside(cell, 'lats').avg,
      lon: inside(cell, 'lons').avg,
      ...boxOf(cell),
      item: inside(cell, 'first').hits.hits[0]!.fields![UUIDS]![0]!,
    };
    return { values, n: countOf(cell) };
  };
  return {
    aggs: { seen: { filter: allOf([columns, span('row', y, height)]), aggs: { cells } } },
    read: (answer) => ({
      counters: inside(inside(answer, 'seen'), 'cells')
        .buckets.sort((a, b) => placeOf(a) - placeOf(b))
        .map(toCounter),
      metadata: { bounds: extent },
    }),
  };
}

function countGrid(aggregation: Of<'grid'>, groupBy: string | undefined): Round {
  const side = (range: Dsl) => ({ filter: { range: { lon: range } }, aggs: { lons: EXTENT.lons } });
  return {
    aggs: { ...EXTENT, eastern: side({ gte: 0 }), western: side({ lt: 0 }) },
    read(answer) {
      if (inside(answer, 'lats').count === 0) return { counters: [], metadata: { bounds: null } };
      const lonsIn = (name: string) => inside(inside(answer, name), 'lons');
      const extent = narrowestBox(
        boxOf(answer),
        lonsIn('eastern').min ?? Infinity,
        lonsIn('western').max ?? -Infinity,
      );
      return countCells(extent, aggregation, groupBy);
    },
  };
}

export function firstRound(
  aggregation: CheckedAggregation,
  groupBy: string | undefined,
  objectFields: readonly string[],
): Round {
  switch (aggregation.kind) {
    case 'values':
      return countValues(aggregation, groupBy, objectFields.includes(aggregation.field));
    case 'ranges':
      return countRanges(aggregation, groupBy);
    case 'minMax':
      return countExtremes(aggregation, groupBy);
    case 'grid':
      return countGrid(aggregation, groupBy);
  }
}
