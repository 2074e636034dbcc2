import { gzipSync } from 'node:zlib';
import { beforeEach, describe, expect, test } from 'vitest';
import { openShop } from '../../engine/testing/shop.js';
import {
  InMemoryRepository,
  InvalidFormatError,
  ItemUUID,
  Query,
  ResourceExistsError,
  ResourceNotAvailableError,
} from '../../index.js';

const line = (signalId, ...items) =>
  JSON.stringify({ signalId, recommended: items.map((item) => ({ item, score: '0.50' })) });
const PLACE = { publicationPoint: 'home', campaign: 'spring' };
let repository;
let models;
const itemsFor = async (signalId, more?) =>
  (await models.recommend({ ...PLACE, signalId, ...more })).recommendations.map(({ item }) => item);

async function publishWith(jsonl) {
  const report = await models.upload('pairs', jsonl);
  await models.publish('pairs');
  return report;
}

beforeEach(async () => {
  repository = new InMemoryRepository();
  models = repository.recommendations;
  await models.createModel({ name: 'pairs', signalOrder: ['user', 'item'], concatenator: '_' });
  await models.putContainer({ ...PLACE, models: ['pairs'] });
});

describe('a model', () => {
  test.each([
    ['model.name', { name: 'models', signalOrder: ['a'] }],
    ['model.name', { name: 'containers', signalOrder: ['a'] }],
    ['model.name', { name: '', signalOrder: ['a'] }],
    ['model.signalOrder', { name: 'm', signalOrder: [] }],
    ['model.concatenator', { name: 'm', signalOrder: ['a'], concatenator: '_' }],
    ['model.concatenator', { name: 'm', signalOrder: ['a', 'b'] }],
    ['model.concatenator', { name: 'm', signalOrder: ['a', 'b'], concatenator: '+' }],
  ])('is refused for its %s (%#)', async (key, model) => {
    await expect(models.createModel(model)).rejects.toThrow(key);
    expect(await models.listModels()).toHaveLength(1);
  });

  test('has a name of its own', async () => {
    await expect(models.createModel({ name: 'pairs', signalOrder: ['a'] })).rejects.toThrow(
      ResourceExistsError,
    );
    await expect(models.getModel('other')).rejects.toThrow(ResourceNotAvailableError);
  });

  test('counts its versions', async () => {
    const versions = [
      await models.getModel('pairs'),
      await models.publish('pairs'),
      await models.stage('pairs'),
    ];
    versions.push(
      await models.updateModel('pairs', { signalOrder: ['user'] }),
      await models.publish('pairs'),
    );
    await models.stage('pairs');
    versions.push(await models.emptyModel('pairs'));
    expect(versions.map(({ stage, version }) => `${stage} ${version}`).join()).toBe(
      'STAGED 0.1.0,PUBLISHED 1.0.0,STAGED 1.1.0,STAGED 1.1.1,PUBLISHED 2.0.0,STAGED 0.1.0',
    );
  });

  test('cannot move to the stage that it is in, or change while it is published', async () => {
    await expect(models.stage('pairs')).rejects.toThrow('already STAGED');
    await publishWith(line('1_a', 'x'));
    await expect(models.publish('pairs')).rejects.toThrow('already PUBLISHED');
    for (const method of ['upload', 'updateModel', 'emptyModel', 'deleteModel']) {
      await expect(models[method]('pairs', method === 'upload' ? '' : {}), method).rejects.toThrow(
        'Stage it',
      );
    }
    expect(await itemsFor('1_a')).toEqual(['x']);
  });

  test.each([['emptyModel'], ['updateModel']])('loses its data by %s', async (method) => {
    await models.upload('pairs', line('1_a', 'x'));
    await models[method]('pairs', { signalOrder: ['item', 'user'] });
    await models.publish('pairs');
    await expect(itemsFor('1_a')).rejects.toThrow('no signal "1_a"');
  });

  test('leaves its containers when it is deleted', async () => {
    await models.deleteModel('pairs');
    expect(await models.listContainers()).toEqual([{ ...PLACE, models: [] }]);
    await expect(itemsFor('1_a')).rejects.toThrow(ResourceNotAvailableError);
  });

  test('travels in a snapshot', async () => {
    await publishWith(line('1_a', 'x'));
    models = (await InMemoryRepository.fromSnapshot(await repository.snapshot())).recommendations;
    expect(await models.recommend({ ...PLACE, signalId: '1_a' })).toEqual({
      modelName: 'pairs',
      recommendations: [{ item: 'x', score: '0.50' }],
    });
  });
});

describe('an upload', () => {
  const TEXT = `${line('1_é', 'old')}\n\n${line('1_é', 'z', 'a')}`;
  async function* byteByByte() {
    for (const byte of Buffer.from(TEXT)) yield Uint8Array.of(byte);
  }

  test.each([
    ['text', TEXT],
    ['a stream', byteByByte()],
    ['gzip', gzipSync(TEXT)],
    ['UTF-16 with returns', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r')}\r`, 'utf16le')],
  ])('of %s keeps the order, and the last of a repeated key', async (_kind, source) => {
    expect(await publishWith(source)).toEqual({
      status: 'SUCCEEDED',
      problems: [],
      problemCount: 0,
      loadedCount: 2,
    });
    expect(await itemsFor('1_é')).toEqual(['z', 'a']);
  });

  test('reports bad lines by number, and loads the good ones', async () => {
    const { status, problems } = await publishWith(
      ['{', line('1', 'x'), line('1_a', 'x'), line('_a'), line('1_a_b'), '{"signalId":"2_b"}'].join('\r\n'),
    );
    expect(status).toBe('PARTIAL UPLOAD');
    expect(problems.map((problem) => problem.line)).toEqual([1, 2, 4, 5, 6]);
    expect(problems[1].message).toContain('user_item');
    expect(await itemsFor('1_a')).toEqual(['x']);
  });

  test('with no good line fails, and lists the first 50', async () => {
    const { status, problems, problemCount } = await models.upload('pairs', 'x\n'.repeat(70));
    expect([status, problems.length, problemCount]).toEqual(['FAILED', 50, 70]);
  });

  test('loads batches before its source has ended', async () => {
    const seen = [];
    async function* source() {
      for (let n = 0; n < 4000; n++) yield `${line(`${n}_a`, 'x')}\n`;
      seen.push('ended');
    }
    await models.upload('pairs', source(), { onProgress: ({ status }) => seen.push(status) });
    expect(seen[0]).toBe('UPLOADING');
  });
});

describe('a request', () => {
  test('uses the named model if it is linked, and otherwise the first', async () => {
    await publishWith(line('1_a', 'from pairs'));
    await models.createModel({ name: 'single', signalOrder: ['item'], concatenator: '' });
    await models.upload('single', line('1_a', 'from single'));
    await models.publish('single');
    expect(await itemsFor('1_a', { model: 'single' })).toEqual(['from pairs']);
    await models.putContainer({ ...PLACE, models: ['pairs', 'single'] });
    expect(await itemsFor('1_a', { model: 'single' })).toEqual(['from single']);
    expect(await models.listContainers()).toHaveLength(1);
  });

  test('is served only published data', async () => {
    await models.upload('pairs', line('1_a', 'x'));
    await expect(itemsFor('1_a')).rejects.toThrow(ResourceNotAvailableError);
  });

  test.each([
    [InvalidFormatError, { signalId: undefined }],
    [InvalidFormatError, { campaign: '' }],
    [InvalidFormatError, { signalId: '1' }],
    [ResourceNotAvailableError, { campaign: 'autumn' }],
    [ResourceNotAvailableError, { signalId: '2_b' }],
  ])('fails with the right error (%#)', async (Kind, request) => {
    await publishWith(line('1_a', 'x'));
    await expect(itemsFor('1_a', request)).rejects.toThrow(Kind);
  });
});

test('a container links only models that exist, and can be deleted', async () => {
  await expect(models.putContainer({ ...PLACE, models: ['pairs', 'ghost'] })).rejects.toThrow(
    'container.models[1]',
  );
  expect(await models.listContainers()).toEqual([{ ...PLACE, models: ['pairs'] }]);
  await models.deleteContainer(PLACE);
  await expect(models.deleteContainer(PLACE)).rejects.toThrow(ResourceNotAvailableError);
});

test('similar items share words or a category, and are never the item or its variants', async () => {
  const shop = await openShop([
    { title: 'Oak dining table', category: 'Tables', group: 'a', price: 300 },
    { title: 'Oak dining table, long', category: 'Tables', group: 'a', price: 350 },
    { title: 'Wool socks', category: 'Socks', group: 'b', price: 5 },
    { title: 'Writing desk', category: 'Tables', group: 'c', price: 200 },
    { title: 'Pine dining table', category: 'Tables', group: 'd', price: 250 },
  ]);
  await shop.repository.putProfile({ fields: { category: {} }, facets: ['category'], group: 'group' });
  const similar = async (...args) =>
    (await shop.repository.recommendations.similar(...args)).map((item) => item.getId());
  expect(await similar('Oak dining table')).toEqual(['Pine dining table', 'Writing desk']);
  const query = Query.create().filterByRange('price', 'price', [], ['..220']);
  expect(await similar(new ItemUUID('Oak dining table', 'product'), { query })).toEqual(['Writing desk']);
  expect(await similar('unknown')).toEqual([]);
});
