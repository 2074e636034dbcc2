// Every operation is one of these plain-JSON messages, whichever back end answers it.
import type { Profile, ProfileOverrides } from '../model/profile.js';
import type {
  CampaignJson,
  ChangeJson,
  ConfigJson,
  IndexJson,
  ItemJson,
  QueryJson,
  ResultJson,
  UuidJson,
} from '../model/wire.js';

export const DEFAULT_INDEX = 'default';

/** What each message holds beside its `type` and `index`. */
interface Bodies {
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
  Query: { query: QueryJson };
  CheckIndex: unknown;
  GetIndices: unknown;
  GetConfig: unknown;
  GetProfile: unknown;
  GetCampaigns: unknown;
}

/** The answers of the messages that read. The others are commands, and return nothing. */
interface Answers {
  Query: ResultJson;
  CheckIndex: boolean;
  GetIndices: IndexJson[];
  GetConfig: ConfigJson;
  GetProfile: Profile;
  GetCampaigns: CampaignJson[];
}

export type MessageType = keyof Bodies;
export type Message<Type extends MessageType = MessageType> = {
  [Each in Type]: Readonly<{ type: Each; index: string } & Bodies[Each]>;
}[Type];
export type AnswerTo<Type extends MessageType> = Type extends keyof Answers ? Answers[Type] : void;

export const isCommand = ({ type }: Message) => !/^(Query$|Get|Check)/.test(type);

/** The one thing in which kinds of repository differ. */
export interface Handler {
  handle(message: Message, signal?: AbortSignal): unknown;
  close?(): void | Promise<void>;
}

export interface ReadOptions {
  signal?: AbortSignal;
}
