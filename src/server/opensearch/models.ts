import { randomUUID } from 'node:crypto';
import { getOwn } from '../../wire/json.js';
import { list } from '../../wire/readers.js';
import {
  chooseModel,
  idOfContainer,
  notFound,
  readEntry,
  readRequest,
  requireStaged,
  type Recommendation,
} from '../../merchandising/recommendation.js';
import { LocalModels, type SavedModels } from '../../merchandising/local-models.js';
import { isCommand, type Message, type ModelMessageType } from '../../repository/messages.js';
import type { Store } from './store.js';

/** The models without their data, and for each the kind that its data is stored under. */
interface Catalogue extends SavedModels {
  kinds: Record<string, string>;
}

const MODELS = 'models';
const EMPTY: Catalogue = { models: [], containers: [], kinds: {} };

const findModel = ({ models }: SavedModels, name: string) =>
  models.find(({ model }) => model.name === name)?.model;

/** `LocalModels` applies the rules. A model whose data they clear moves to a new kind, in the same write. */
async function change(store: Store, message: Message<ModelMessageType>): Promise<void> {
  let before = EMPTY;
  const after = await store.update<Catalogue>(MODELS, '', (known = EMPTY) => {
    before = known;
    const models = new LocalModels({
      models: known.models.map(({ model }) => ({ model, data: [['has data', []]] })),
      containers: structuredClone(known.containers),
    });
    models.handle(message);
    const saved = models.save();
    const kinds = saved.models.map(({ model: { name }, data }) => {
      const kept = data.length > 0 ? getOwn(known.kinds, name) : undefined;
      return [name, kept ?? `entries ${randomUUID()}`] as const;
    });
    return {
      ...saved,
      models: saved.models.map(({ model }) => ({ model, data: [] })),
      kinds: Object.fromEntries(kinds),
    };
  });
  for (const kind of Object.values(before.kinds))
    if (!Object.values(after.kinds).includes(kind)) await store.clear(kind);
}

export async function handleModels(store: Store, message: Message<ModelMessageType>): Promise<unknown> {
  if (isCommand(message) && message.type !== 'AddModelEntries') return change(store, message);
  const catalogue = (await store.get<Catalogue>(MODELS)) ?? EMPTY;
  if (message.type === 'AddModelEntries') {
    const model = requireStaged(findModel(catalogue, message.name) ?? notFound(`model "${message.name}"`));
    const entries = list((entry) => readEntry(model, entry), Infinity)(message.entries, 'entries');
    const bySignal = new Map(entries.map(({ signalId, recommended }) => [signalId, recommended]));
    return store.put(catalogue.kinds[model.name]!, [...bySignal]);
  }
  if (message.type !== 'GetRecommendations') return new LocalModels(catalogue).handle(message);
  const request = readRequest(message.request);
  const container = catalogue.containers.find((one) => idOfContainer(one) === idOfContainer(request));
  const { name } = chooseModel(request, container, (linked) => findModel(catalogue, linked));
  const found = await store.get<Recommendation[]>(catalogue.kinds[name]!, request.signalId);
  return {
    modelName: name,
    recommendations: found ?? notFound(`signal "${request.signalId}" in the model "${name}"`),
  };
}
