import { ResourceExistsError } from '../wire/errors.js';
import { list } from '../wire/readers.js';
import {
  changeSignals,
  chooseModel,
  describeContainer,
  FIRST_VERSION,
  idOfContainer,
  moveModel,
  notFound,
  readContainer,
  readEntry,
  readModel,
  readRequest,
  requireStaged,
  type Container,
  type Recommendation,
  type RecommendationAnswer,
  type RecommendationModel,
} from './recommendation.js';
import type { ModelMessage } from './model-messages.js';

interface Stored {
  model: RecommendationModel;
  /** By signal. */
  data: Map<string, Recommendation[]>;
}

/** A section of the snapshot, so its shape must stay readable. */
export interface SavedModels {
  models: { model: RecommendationModel; data: [signalId: string, recommended: Recommendation[]][] }[];
  containers: Container[];
}

/** Recommendation models and their containers, in memory. */
export class LocalModels {
  readonly #models = new Map<string, Stored>();
  readonly #containers = new Map<string, Container>();

  constructor(saved?: SavedModels) {
    for (const { model, data } of saved?.models ?? [])
      this.#models.set(model.name, { model, data: new Map(data) });
    for (const container of saved?.containers ?? [])
      this.#containers.set(idOfContainer(container), container);
  }

  save(): SavedModels {
    const models = [...this.#models.values()].map(({ model, data }) => ({ model, data: [...data] }));
    return { models, containers: [...this.#containers.values()] };
  }

  handle(message: ModelMessage): unknown {
    switch (message.type) {
      case 'CreateModel': {
        const model = readModel(message.model);
        if (this.#models.has(model.name))
          throw new ResourceExistsError(`The model "${model.name}" already exists.`);
        return this.#put(model);
      }
      case 'UpdateModel': {
        const { model } = this.#require(message.name);
        const changed = changeSignals(model, message.changes);
        return changed === model ? undefined : this.#put(changed);
      }
      case 'MoveModel': {
        const { model, data } = this.#require(message.name);
        return this.#put(moveModel(model, message.stage), data);
      }
      case 'EmptyModel':
        return this.#put({ ...requireStaged(this.#require(message.name).model), version: FIRST_VERSION });
      case 'DeleteModel':
        return this.#delete(requireStaged(this.#require(message.name).model).name);
      case 'AddModelEntries': {
        const { model, data } = this.#require(message.name);
        requireStaged(model);
        const entries = list((entry) => readEntry(model, entry), Infinity)(message.entries, 'entries');
        for (const { signalId, recommended } of entries) data.set(signalId, recommended);
        return;
      }
      case 'PutContainer': {
        const container = readContainer(message.container, (name) => this.#models.has(name));
        return void this.#containers.set(idOfContainer(container), container);
      }
      case 'DeleteContainer':
        if (!this.#containers.delete(idOfContainer(message.container)))
          notFound(describeContainer(message.container));
        return;
      case 'GetModels':
        return structuredClone([...this.#models.values()].map(({ model }) => model));
      case 'GetContainers':
        return structuredClone([...this.#containers.values()]);
      case 'GetRecommendations':
        return this.#recommend(message.request);
    }
  }

  #require(name: string): Stored {
    return this.#models.get(name) ?? notFound(`model "${name}"`);
  }

  #put(model: RecommendationModel, data: Stored['data'] = new Map()): void {
    this.#models.set(model.name, { model, data });
  }

  #delete(name: string): void {
    this.#models.delete(name);
    for (const container of this.#containers.values())
      container.models = container.models.filter((linked) => linked !== name);
  }

  #recommend(json: unknown): RecommendationAnswer {
    const request = readRequest(json);
    const container = this.#containers.get(idOfContainer(request));
    const { name } = chooseModel(request, container, (linked) => this.#models.get(linked)?.model);
    const found =
      this.#require(name).data.get(request.signalId) ??
      notFound(`signal "${request.signalId}" in the model "${name}"`);
    return { modelName: name, recommendations: structuredClone(found) };
  }
}
