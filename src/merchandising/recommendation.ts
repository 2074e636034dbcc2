// The rules of recommendation models, which every back end shares.
import { InvalidFormatError, ResourceNotAvailableError } from '../wire/errors.js';
import { LIMITS } from '../wire/limits.js';
import { keysOf, list, number, refuse, scalarText, text, type Reader } from '../wire/readers.js';

export type Stage = 'STAGED' | 'PUBLISHED';

export interface ModelSettings {
  name: string;
  /** What a `signalId` is made of, such as `['userId', 'productId']`. */
  signalOrder: string[];
  /** Joins two or more signals: one of `|`, `#`, `_` and `-`. */
  concatenator?: string;
}

export interface RecommendationModel extends Required<ModelSettings> {
  stage: Stage;
  version: string;
}

export interface Recommendation {
  item: string;
  score: string;
}

/** One line of a model's data. */
export interface ModelEntry {
  signalId: string;
  recommended: Recommendation[];
}

/** A place in a shop, and the models that may fill it. */
export interface Container {
  publicationPoint: string;
  campaign: string;
  models: string[];
}

export type ContainerKey = Omit<Container, 'models'>;

export interface RecommendationRequest extends ContainerKey {
  signalId: string;
  model?: string;
}

export interface RecommendationAnswer {
  modelName: string;
  recommendations: Recommendation[];
}

export const FIRST_VERSION = '0.1.0';
const CONCATENATORS = ['|', '#', '_', '-'];
const RESERVED_NAMES = ['models', 'containers'];

const name: Reader<string> = (value, key) =>
  scalarText(value, key).trim() === '' ? refuse(key, 'text that is not empty', value) : String(value);

export function readModel(value: unknown, key = 'model'): RecommendationModel {
  const read = keysOf(value, key);
  const model = {
    name: read('name', name),
    signalOrder: read('signalOrder', list(name)),
    concatenator: read('concatenator', text, ''),
  };
  const { signalOrder, concatenator } = model;
  if (RESERVED_NAMES.includes(model.name)) refuse(`${key}.name`, 'a name that is not reserved', model.name);
  if (signalOrder.length === 0) refuse(`${key}.signalOrder`, 'a list of one or more signals', signalOrder);
  if (signalOrder.length === 1 && concatenator !== '')
    refuse(`${key}.concatenator`, 'empty for one signal', concatenator);
  if (signalOrder.length > 1 && !CONCATENATORS.includes(concatenator))
    refuse(`${key}.concatenator`, `one of ${CONCATENATORS.join(' ')} for several signals`, concatenator);
  return { ...model, stage: 'STAGED', version: FIRST_VERSION };
}

/** @param part 0 is major, 1 minor and 2 patch. */
function bump(version: string, part: number): string {
  const numbers = version.split('.').map(Number);
  return numbers.map((value, at) => (at < part ? value : at === part ? value + 1 : 0)).join('.');
}

export function requireStaged(model: RecommendationModel): RecommendationModel {
  if (model.stage === 'STAGED') return model;
  throw new InvalidFormatError(`The model "${model.name}" is PUBLISHED. Stage it before you change it.`);
}

export function moveModel(model: RecommendationModel, stage: unknown): RecommendationModel {
  if (stage !== 'STAGED' && stage !== 'PUBLISHED') return refuse('stage', 'STAGED or PUBLISHED', stage);
  if (stage === model.stage) throw new InvalidFormatError(`The model "${model.name}" is already ${stage}.`);
  return { ...model, stage, version: bump(model.version, stage === 'PUBLISHED' ? 0 : 1) };
}

/** The model with other signals, which outdate its data, or the same object when nothing differs. */
export function changeSignals(model: RecommendationModel, changes: unknown): RecommendationModel {
  const read = keysOf(changes, 'model');
  const signalOrder = read('signalOrder', list(name), requireStaged(model).signalOrder);
  const concatenator = read('concatenator', text, signalOrder.length > 1 ? model.concatenator : '');
  const changed = { ...readModel({ name: model.name, signalOrder, concatenator }), version: model.version };
  return JSON.stringify([signalOrder, concatenator]) ===
    JSON.stringify([model.signalOrder, model.concatenator])
    ? model
    : { ...changed, version: bump(model.version, 2) };
}

function checkSignal({ signalOrder, concatenator }: RecommendationModel, signalId: string): string {
  const parts = signalOrder.length > 1 ? signalId.split(concatenator) : [signalId];
  const isWhole = parts.length === signalOrder.length && !parts.includes('');
  return isWhole ? signalId : refuse('signalId', `of the form ${signalOrder.join(concatenator)}`, signalId);
}

const readRecommendation: Reader<Recommendation> = (value, key) => {
  const read = keysOf(value, key);
  read('score', number);
  return { item: read('item', name), score: read('score', scalarText) };
};

export function readEntry(model: RecommendationModel, value: unknown): ModelEntry {
  const read = keysOf(value, '');
  return {
    signalId: checkSignal(model, read('signalId', name)),
    recommended: read('recommended', list(readRecommendation, LIMITS.filterValues)),
  };
}

function readKey(value: unknown, key: string): ContainerKey {
  const read = keysOf(value, key);
  return { publicationPoint: read('publicationPoint', name), campaign: read('campaign', name) };
}

/** What a container is stored under. */
export const idOfContainer = (container: unknown): string =>
  JSON.stringify(Object.values(readKey(container, '')));

export function readContainer(
  value: unknown,
  hasModel: (name: string) => boolean,
  key = 'container',
): Container {
  const existing: Reader<string> = (model, at) =>
    hasModel(name(model, at)) ? String(model) : refuse(at, 'the name of a model that exists', model);
  return { ...readKey(value, key), models: [...new Set(keysOf(value, key)('models', list(existing), []))] };
}

export function readRequest(value: unknown): RecommendationRequest {
  const read = keysOf(value, '');
  return {
    ...readKey(value, ''),
    signalId: read('signalId', name),
    model: read('model', scalarText, undefined),
  };
}

export function notFound(what: string): never {
  throw new ResourceNotAvailableError(`There is no ${what}.`);
}

export const describeContainer = ({ publicationPoint, campaign }: ContainerKey): string =>
  `container for "${publicationPoint}" and "${campaign}"`;

/** The model that serves a request: the one it names if the container links that, or else the first. */
export function chooseModel(
  request: RecommendationRequest,
  container: Container | undefined,
  getModel: (name: string) => RecommendationModel | undefined,
): RecommendationModel {
  const { models } = container ?? notFound(describeContainer(request));
  const chosen = models.find((linked) => linked === request.model) ?? models[0];
  const model =
    (chosen === undefined ? undefined : getModel(chosen)) ??
    notFound(`model in the ${describeContainer(request)}`);
  checkSignal(model, request.signalId);
  return model.stage === 'PUBLISHED' ? model : notFound(`published data in the model "${model.name}"`);
}
