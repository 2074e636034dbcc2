import { EMPTY_PROFILE } from '../wire/profile.js';
import { Bus, type BusOptions } from './bus.js';
import type { AnswerTo, MessageType } from './messages.js';
import { Repository } from './repository.js';

const ANSWERS: { [Type in MessageType]?: AnswerTo<Type> } = {
  Query: { total_items: 0, total_hits: 0 },
  CheckIndex: true,
  GetIndices: [],
  GetConfig: {},
  GetProfile: EMPTY_PROFILE,
  GetCampaigns: [],
  GetDocument: null,
  GetDocuments: [],
  GetTokens: [],
  Ping: true,
  CheckHealth: { status: 'green' },
  GetModels: [],
  GetContainers: [],
  GetRecommendations: { modelName: '', recommendations: [] },
};

/** Accepts everything, keeps nothing and finds nothing: for tests, and for turning search off. */
export class MockRepository extends Repository {
  constructor(options?: BusOptions) {
    super(new Bus({ handle: ({ type }) => structuredClone(ANSWERS[type]) }, options));
  }
}
