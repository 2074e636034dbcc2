import type { ByteSource } from '../../catalog/input/chunks.js';
import { ResourceNotAvailableError } from '../../wire/errors.js';
import type { Item } from '../../apisearch/item.js';
import type {
  Container,
  ContainerKey,
  ModelSettings,
  RecommendationAnswer,
  RecommendationModel,
  RecommendationRequest,
} from '../../merchandising/recommendation.js';
import type { ItemUUID } from '../../apisearch/uuid.js';
import type { Bus } from '../bus.js';
import type { Message, ReadOptions } from '../messages.js';
import type { SimilarOptions } from './similar.js';
import type { UploadOptions, UploadReport } from './upload.js';

/** An app's recommendation models, and the similar items of one index. */
export class Recommendations {
  /** @internal */
  constructor(
    private readonly bus: Bus,
    private readonly index: string,
  ) {}

  createModel(model: ModelSettings): Promise<RecommendationModel> {
    return this.#change(String(model?.name), { type: 'CreateModel', index: this.index, model });
  }

  listModels({ signal }: ReadOptions = {}): Promise<RecommendationModel[]> {
    return this.bus.send({ type: 'GetModels', index: this.index }, signal);
  }

  async getModel(name: string, options?: ReadOptions): Promise<RecommendationModel> {
    const model = (await this.listModels(options)).find((candidate) => candidate.name === name);
    if (!model) throw new ResourceNotAvailableError(`There is no model "${name}".`);
    return model;
  }

  /** Gives a staged model other signals, which clears its data. */
  updateModel(name: string, changes: Partial<Omit<ModelSettings, 'name'>>): Promise<RecommendationModel> {
    return this.#change(name, { type: 'UpdateModel', index: this.index, name, changes });
  }

  emptyModel(name: string): Promise<RecommendationModel> {
    return this.#change(name, { type: 'EmptyModel', index: this.index, name });
  }

  /** Deletes a staged model, and takes it out of every container. */
  deleteModel(name: string): Promise<void> {
    return this.bus.write([{ type: 'DeleteModel', index: this.index, name }]);
  }

  /** Streams JSON Lines into a staged model. Bad lines are reported, and the others load. */
  async upload(name: string, jsonl: ByteSource, options?: UploadOptions): Promise<UploadReport> {
    const [{ upload }, model] = await Promise.all([import('./upload.js'), this.getModel(name)]);
    const { bus, index } = this;
    return upload(
      model,
      jsonl,
      (entries) => bus.write([{ type: 'AddModelEntries', index, name, entries }]),
      options,
    );
  }

  publish(name: string): Promise<RecommendationModel> {
    return this.#change(name, { type: 'MoveModel', index: this.index, name, stage: 'PUBLISHED' });
  }

  stage(name: string): Promise<RecommendationModel> {
    return this.#change(name, { type: 'MoveModel', index: this.index, name, stage: 'STAGED' });
  }

  /** Adds a container, or replaces the one with its `publicationPoint` and `campaign`. */
  putContainer(container: Container): Promise<void> {
    return this.bus.write([{ type: 'PutContainer', index: this.index, container }]);
  }

  listContainers({ signal }: ReadOptions = {}): Promise<Container[]> {
    return this.bus.send({ type: 'GetContainers', index: this.index }, signal);
  }

  deleteContainer(container: ContainerKey): Promise<void> {
    return this.bus.write([{ type: 'DeleteContainer', index: this.index, container }]);
  }

  recommend(request: RecommendationRequest, { signal }: ReadOptions = {}): Promise<RecommendationAnswer> {
    return this.bus.send({ type: 'GetRecommendations', index: this.index, request }, signal);
  }

  /** The items most like some others, given by id or UUID. It needs no model. */
  async similar(
    to: string | ItemUUID | readonly (string | ItemUUID)[],
    options?: SimilarOptions,
  ): Promise<Item[]> {
    return (await import('./similar.js')).findSimilar(this.bus, this.index, [to].flat(), options);
  }

  async #change(name: string, command: Message): Promise<RecommendationModel> {
    await this.bus.write([command]);
    return this.getModel(name);
  }
}
