import { readSynonym, synonymType, type Synonym } from '../../algolia/synonyms.js';
import { onOff } from '../../algolia/values.js';
import { ResourceNotAvailableError } from '../../wire/errors.js';
import { LIMITS } from '../../wire/limits.js';
import { keysOf, list, object, text, whole } from '../../wire/readers.js';
import { foldPhrase } from '../../text/fold.js';
import { deleted, updated, type Call, type Route } from './call.js';
import { withReplicas } from './settings.js';

const listSynonyms = async ({ indices, index }: Call) =>
  indices.synonymsOf(index, await indices.require(index));

function edit(
  call: Call,
  added: Synonym[],
  keeps: (synonym: Synonym) => boolean = () => true,
): Promise<void> {
  const { indices } = call;
  return call.inTurn(async () => {
    for (const index of await withReplicas(call)) {
      const kept = (await indices.synonymsOf(index, await indices.ensure(index))).filter(keeps);
      const byId = new Map([...kept, ...added].map((synonym) => [synonym.objectID, synonym]));
      await indices.saveSynonyms(index, [...byId.values()]);
    }
  });
}

async function saveOne(call: Call) {
  await edit(call, [readSynonym({ ...object(call.body, 'synonym'), objectID: call.id }, 'synonym')]);
  return { ...updated(), id: call.id };
}

async function saveMany(call: Call) {
  const replaces = onOff(call.query.replaceExistingSynonyms ?? false, 'replaceExistingSynonyms');
  await edit(call, list(readSynonym, LIMITS.filterValues)(call.body, 'synonyms'), () => !replaces);
  return updated();
}

async function getOne(call: Call) {
  const synonym = (await listSynonyms(call)).find(({ objectID }) => objectID === call.id);
  if (!synonym) throw new ResourceNotAvailableError('Synonym does not exist');
  return synonym;
}

async function searchSynonyms(call: Call) {
  const read = keysOf(call.body, '');
  const words = foldPhrase(read('query', text, '')).split(' ');
  const types = read('type', text, '')
    .split(',')
    .filter(Boolean)
    .map((type) => synonymType(type, 'type'));
  const size = read('hitsPerPage', whole(1, 1000), 100);
  const from = read('page', whole(0), 0) * size;
  const hits = (await listSynonyms(call)).filter(({ type, ...texts }) => {
    const written = foldPhrase(Object.values(texts).flat().join(' '));
    return (
      (types.length === 0 || types.includes(synonymType(type, 'type'))) &&
      words.every((word) => written.includes(word))
    );
  });
  return { hits: hits.slice(from, from + size), nbHits: hits.length };
}

export const SYNONYM_ROUTES: Route[] = [
  ['POST ~/synonyms/search', 'settings', searchSynonyms],
  ['POST ~/synonyms/batch', 'editSettings', saveMany, 'forwardToReplicas replaceExistingSynonyms'],
  [
    'POST ~/synonyms/clear',
    'editSettings',
    (call) => edit(call, [], () => false).then(updated),
    'forwardToReplicas',
  ],
  ['GET ~/synonyms/:id', 'settings', getOne],
  ['PUT ~/synonyms/:id', 'editSettings', saveOne, 'forwardToReplicas'],
  [
    'DELETE ~/synonyms/:id',
    'editSettings',
    (call) => edit(call, [], ({ objectID }) => objectID !== call.id).then(deleted),
    'forwardToReplicas',
  ],
];
