import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import type { Problem } from '../wire/catalog.js';
import type { JsonObject } from '../wire/json.js';
import { readCampaign } from '../wire/read-campaign.js';
import { keysOf, list, refuse, text, type Reader } from '../wire/readers.js';
import {
  idOfContainer,
  readContainer,
  readModel,
  type Container,
  type ModelSettings,
} from '../merchandising/recommendation.js';
import type { CampaignJson } from '../wire/types.js';
import { InMemoryRepository } from '../repository/in-memory-repository.js';
import type { Repository } from '../repository/repository.js';
import { attempt } from './failure.js';
import { formatProblem, plural } from './output.js';

/** Each part is absent when the config file does not set it, so that a snapshot keeps its own. */
export interface Merchandising {
  campaigns?: CampaignJson[];
  /** `data` is the absolute path of a JSON Lines file. */
  recommendations?: { models: (ModelSettings & { data: string })[]; containers: Container[] };
}

/** The bad lines of a model's data. */
export interface DataReport {
  path: string;
  problems: Problem[];
}

/** A list in which a second entry with the same id would silently replace the first. */
function distinct<T>(reader: Reader<T>, idName: string, idOf: (entry: T) => string): Reader<T[]> {
  return (value, key) => {
    const entries = list(reader, Infinity)(value, key);
    const ids = entries.map(idOf);
    const repeated = ids.findIndex((id, at) => ids.indexOf(id) < at);
    return repeated < 0 ? entries : refuse(`${key}[${repeated}].${idName}`, 'unique', ids[repeated]);
  };
}

const readCampaigns = distinct(readCampaign, 'uid', ({ id }) => id);

function readRecommendations(value: unknown, key: string, folder: string): Merchandising['recommendations'] {
  const read = keysOf(value, key);
  const model = (json: unknown, at: string) => {
    const { name, signalOrder, concatenator } = readModel(json, at);
    return { name, signalOrder, concatenator, data: resolve(folder, keysOf(json, at)('data', text)) };
  };
  const models = read(
    'models',
    distinct(model, 'name', ({ name }) => name),
    [],
  );
  const container = (json: unknown, at: string) =>
    readContainer(json, (linked) => models.some(({ name }) => name === linked), at);
  return { models, containers: read('containers', distinct(container, 'campaign', idOfContainer), []) };
}

/** Checks a config file's campaigns and recommendations. Data files are named from `folder`. */
export function readMerchandising(file: JsonObject, folder: string): Merchandising {
  const read = keysOf(file, '');
  const recommendations = (value: unknown, key: string) => readRecommendations(value, key, folder);
  return {
    campaigns: read('campaigns', readCampaigns, undefined)?.map(({ json }) => json),
    recommendations: read('recommendations', recommendations, undefined),
  };
}

async function clearRecommendations({ recommendations }: Repository): Promise<void> {
  for (const container of await recommendations.listContainers())
    await recommendations.deleteContainer(container);
  for (const { name, stage } of await recommendations.listModels()) {
    if (stage === 'PUBLISHED') await recommendations.stage(name);
    await recommendations.deleteModel(name);
  }
}

async function loadModel({ recommendations }: Repository, model: ModelSettings, path: string) {
  await recommendations.createModel(model);
  const { loadedCount, problems, problemCount } = await recommendations.upload(
    model.name,
    createReadStream(path),
  );
  if (loadedCount === 0)
    throw new Error(problems[0] ? `it has no good line. See ${formatProblem(problems[0])}` : 'it is empty.');
  await recommendations.publish(model.name);
  const rest = problemCount - problems.length;
  const more = {
    line: problems.at(-1)?.line ?? 0,
    message: `${plural(rest, 'more bad line')} after this one.`,
  };
  return { path, problems: rest > 0 ? [...problems, more] : problems };
}

/**
 * Replaces a repository's campaigns, and its models and containers, where the config file has any to say.
 * With no repository, it only checks the data files.
 */
export async function loadMerchandising(
  { campaigns, recommendations }: Merchandising,
  repository: Repository = new InMemoryRepository(),
): Promise<DataReport[]> {
  if (campaigns) await repository.deleteCampaigns();
  for (const campaign of campaigns ?? []) await repository.putCampaign(campaign);
  if (!recommendations) return [];
  await clearRecommendations(repository);
  const reports: DataReport[] = [];
  for (const { data, ...model } of recommendations.models) {
    const action = `read ${data}, the data of the model "${model.name}"`;
    reports.push(await attempt(action, () => loadModel(repository, model, data)));
  }
  for (const container of recommendations.containers)
    await repository.recommendations.putContainer(container);
  return reports;
}
