import type { Profile } from '../../wire/profile.js';
import type { Answer } from '../../state/answer.js';

export type Counts = Record<string, number>;

/** What `aisle query` found, to print as text or as JSON. */
export interface Report {
  answer: Answer;
  profile: Profile;
  /** By the name of their field. */
  counts: Map<string, Counts>;
  isExplained: boolean;
}
