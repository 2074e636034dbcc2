import type {
  Container,
  ContainerKey,
  ModelEntry,
  ModelSettings,
  RecommendationRequest,
  Stage,
} from './recommendation.js';

/** What each message about recommendation models holds beside its `type`. */
export interface ModelBodies {
  CreateModel: { model: ModelSettings };
  UpdateModel: { name: string; changes: Partial<Omit<ModelSettings, 'name'>> };
  MoveModel: { name: string; stage: Stage };
  EmptyModel: { name: string };
  DeleteModel: { name: string };
  AddModelEntries: { name: string; entries: ModelEntry[] };
  PutContainer: { container: Container };
  DeleteContainer: { container: ContainerKey };
  GetModels: unknown;
  GetContainers: unknown;
  GetRecommendations: { request: RecommendationRequest };
}

export type ModelMessage = {
  [Type in keyof ModelBodies]: Readonly<{ type: Type } & ModelBodies[Type]>;
}[keyof ModelBodies];
