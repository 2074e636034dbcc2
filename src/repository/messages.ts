// Every operation is one of these plain-JSON messages, whichever back end answers it.
import type { InteractionJson } from '../wire/interaction.js';
import type { Json } from '../wire/json.js';
import type { Profile, ProfileOverrides } from '../wire/profile.js';
import type { ModelBodies } from '../merchandising/model-messages.js';
import type {
  Container,
  RecommendationAnswer,
  RecommendationModel,
} from '../merchandising/recommendation.js';
import type { TokenJson } from '../wire/token.js';
import type {
  CampaignJson,
  ChangeJson,
  ConfigJson,
  IndexJson,
  ItemJson,
  QueryJson,
  ResultJson,
  UuidJson,
} from '../wire/types.js';

/** Small JSON values that an app keeps beside its indices, by kind and id. */
interface DocumentBodies {
  PutDocument: { kind: string; id: string; value: Json };
  DeleteDocument: { kind: string; id: string };
  DeleteDocuments: { kind: string };
  GetDocument: { kind: string; id: string };
  GetDocuments: { kind: string };
}

interface TokenBodies {
  AddToken: { token: TokenJson };
  DeleteToken: { id: string };
  DeleteTokens: unknown;
  GetTokens: unknown;
}

export interface Health {
  status: 'green' | 'yellow' | 'red';
}

/** What each message holds beside its `type` and `index`. */
interface Bodies extends ModelBodies, DocumentBodies, TokenBodies {
  IndexItems: { items: ItemJson[] };
  DeleteItems: { uuids: UuidJson[] };
  DeleteItemsByQuery: { query: QueryJson };
  UpdateItems: { query: QueryJson; changes: ChangeJson[] };
  CreateIndex: { config: ConfigJson };
  ConfigureIndex: { config: ConfigJson };
  ResetIndex: { language?: string | null };
  DeleteIndex: unknown;
  PutProfile: { profile: ProfileOverrides };
  PutCampaign: { campaign: CampaignJson };
  DeleteCampaign: { id: string };
  DeleteCampaigns: unknown;
  AddInteraction: { interaction: InteractionJson };
  DeleteAllInteractions: unknown;
  Query: { query: QueryJson };
  CheckIndex: unknown;
  GetIndices: unknown;
  GetConfig: unknown;
  GetProfile: unknown;
  GetCampaigns: unknown;
  Ping: unknown;
  CheckHealth: unknown;
}

/** The answers of the messages that read. The others are commands, and return nothing. */
interface Answers {
  Query: ResultJson;
  CheckIndex: boolean;
  GetIndices: IndexJson[];
  GetConfig: ConfigJson;
  GetProfile: Profile;
  GetCampaigns: CampaignJson[];
  GetModels: RecommendationModel[];
  GetContainers: Container[];
  GetRecommendations: RecommendationAnswer;
  GetDocument: Json;
  GetDocuments: { id: string; value: Json }[];
  GetTokens: TokenJson[];
  Ping: boolean;
  CheckHealth: Health;
}

export type MessageType = keyof Bodies;
export type ModelMessageType = keyof ModelBodies;
export type DocumentMessageType = keyof DocumentBodies;
export type TokenMessageType = keyof TokenBodies;
export type Message<Type extends MessageType = MessageType> = {
  [Each in Type]: Readonly<{ type: Each; index: string } & Bodies[Each]>;
}[Type];
export type AnswerTo<Type extends MessageType> = Type extends keyof Answers ? Answers[Type] : void;

export const isCommand = ({ type }: Message) => !/^(Query$|Ping$|Get|Check)/.test(type);
export const isAboutTokens = (message: Message): message is Message<TokenMessageType> =>
  /Tokens?$/.test(message.type);
export const isAboutDocuments = (message: Message): message is Message<DocumentMessageType> =>
  /Documents?$/.test(message.type);

/** The one thing in which kinds of repository differ. */
export interface Handler {
  /** The app that events name. */
  readonly app?: string;
  handle(message: Message, signal?: AbortSignal): unknown;
  reload?(): Promise<void>;
  close?(): void | Promise<void>;
}

export interface ReadOptions {
  signal?: AbortSignal;
}
