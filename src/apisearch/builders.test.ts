import { describe, expect, test } from 'vitest';
import {
  Aggregation,
  Changes,
  Config,
  Coordinate,
  CoordinateAndDistance,
  Filter,
  FILTER_MUST_ALL,
  InvalidFormatError,
  Item,
  ItemUUID,
  Metadata,
  Polygon,
  Query,
  Range,
  Result,
  ScoreStrategies,
  ScoreStrategy,
  SortBy,
  Square,
  Synonym,
  User,
} from '../index.js';

const HERE = new Coordinate(41, 2);
const BIKE = new ItemUUID('4', 'bike');

describe('Query', () => {
  test('leaves its defaults off the wire', () => {
    expect(Query.create('').toArray()).toEqual({});
    expect(Query.create('a', -3, 20).toArray()).toEqual({ q: 'a', size: 20 });
    expect(Query.createMatchAll().getSize()).toBe(1000);
  });

  test('takes constants by value or by name', () => {
    const byValue = Query.create().filterBy(
      'c',
      'color',
      ['red'],
      FILTER_MUST_ALL,
      true,
      Aggregation.SORT_BY_NAME_ASC,
    );
    const byName = Query.create().filterBy(
      'c',
      'color',
      ['red'],
      'FILTER_MUST_ALL',
      true,
      'AGGREGATION_SORT_BY_NAME_ASC',
    );
    expect(byName.toArray()).toEqual(byValue.toArray());
    expect(byValue.toArray()).toEqual({
      filters: { c: { field: 'indexed_metadata.color', values: ['red'], application_type: 4 } },
      aggregations: {
        c: { name: 'c', field: 'indexed_metadata.color', application_type: 4, sort: ['_term', 'asc'] },
      },
    });
  });

  test('drops a filter with no values, but keeps its aggregation', () => {
    const query = Query.create().filterBy('c', 'color', ['red']).filterBy('c', 'color', []);
    expect(query.getFilter('c')).toBeNull();
    expect(query.getAggregation('c').getField()).toBe('indexed_metadata.color');
  });

  test('takes `aggregate` sixth or seventh in filterByRange', () => {
    const create = (...rest) =>
      Query.create().filterByRange('p', 'price', ['..5'], ['..5'], Filter.AT_LEAST_ONE, ...rest);
    expect(create().getAggregation('p').getField()).toBe('indexed_metadata.price');
    expect(create(false).toArray()).toEqual(create('range', false).toArray());
    expect(create(false).toArray().aggregations).toBeUndefined();
  });

  test('takes UUIDs as varargs or as one list', () => {
    const other = ItemUUID.createByComposedUUID('5~car');
    expect(Query.createByUUIDs(BIKE, other).toArray()).toEqual(Query.createByUUIDs([BIKE, other]).toArray());
    expect(Query.createByUUIDs(BIKE, other).toArray()).toMatchObject({
      size: 2,
      aggregations_enabled: false,
    });
    expect(Query.create().excludeUUIDs([BIKE]).getFilter('excluded_ids').toArray()).toEqual({
      field: '_id',
      values: ['4~bike'],
      application_type: 16,
    });
  });

  test('sorts by distance only when it is located', () => {
    expect(() => Query.create().sortBy(SortBy.LOCATION_KM_ASC)).toThrow(InvalidFormatError);
    expect(Query.createLocated(HERE).sortBy(SortBy.LOCATION_MI_ASC).toArray().sort).toEqual([
      { type: 'distance', unit: 'mi', coordinate: { lat: 41, lon: 2 } },
    ]);
  });
});

test.each([
  [Item, Item.createLocated(BIKE, HERE, { a: 1 }, { b: [2] }, { c: 'three' }, ['four'], ['five'])],
  [Config, new Config('ca', false).addSynonym(Synonym.createByWords(['a', 'b']))],
  [Changes, Changes.create().addChange('metadata.a', 1).deleteElementFromList('metadata.b', 'element == 1')],
  [User, new User('7', { group: 'trade' })],
  [
    SortBy,
    SortBy.create().byValue(SortBy.SCORE).byNestedField('offers.price', 'asc').byFunction('1', 'desc'),
  ],
  [
    Query,
    Query.createLocated(HERE, 'lamp', 2, 5)
      .filterUniverseByLocation(new Polygon(HERE, new Coordinate(42, 2), new Coordinate(42, 3)))
      .filterByDateRange('d', 'day', [], ['2026-01-01..'])
      .aggregateBy('b', 'brand', Filter.AT_LEAST_ONE, Aggregation.SORT_BY_COUNT_ASC, 3, ['x'])
      .setScoreStrategies(
        ScoreStrategies.createEmpty('max').addScoreStrategy(ScoreStrategy.createRelevanceBoosting()),
      )
      .setAutoFuzziness()
      .promoteUUID(BIKE)
      .enableSuggestions()
      .addSubquery('near', Query.create().filterUniverseByLocation(new CoordinateAndDistance(HERE, '5km')))
      .addSubquery('box', Query.create().filterUniverseByLocation(new Square(HERE, new Coordinate(40, 3)))),
  ],
])('a model survives JSON, with createFromArray unbound (%#)', (Class, model) => {
  const [copy] = [JSON.parse(JSON.stringify(model.toArray()))].map(Class.createFromArray);
  expect(copy.toArray()).toEqual(model.toArray());
});

test('an item’s indexed metadata wins over its metadata', () => {
  const item = Item.create(BIKE, { a: 1, b: 1 }).addIndexedMetadata('b', 2);
  expect([item.get('a'), item.get('b'), item.get('constructor')]).toEqual([1, 2, null]);
});

test('ranges and packed objects convert both ways', () => {
  expect(Range.createRanges(0, 30, 10)).toEqual(['0..10', '10..20', '20..30']);
  expect(Range.arrayToString(Range.stringToArray('-2.5..'))).toBe('-2.5..');
  expect(Metadata.fromMetadata(Metadata.toMetadata({ id: '7', name: 'Ann' }))).toEqual({
    id: '7',
    name: 'Ann',
  });
});

test('an aggregation with levels gives its deepest active counter', () => {
  const counter = (id, level) => ({ values: { id, name: id, level }, n: 1 });
  const tree = {
    name: 'tree',
    application_type: 5,
    active_elements: [counter('a', 1), counter('b', 2)],
    counters: [counter('c', 3)],
  };
  const aggregation = Result.createFromArray({ aggregations: { aggregations: { tree } } }).getAggregation(
    'tree',
  );
  expect(Object.keys(aggregation.getActiveElements())).toEqual(['b']);
  expect(Object.keys(aggregation.getAllElements())).toEqual(['a', 'b', 'c']);
  expect(aggregation.getCounter('c').getLevel()).toBe(3);
});
