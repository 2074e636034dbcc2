import { loadWordList } from '../text/word-lists/load.js';
import type { Aids, InferProfile } from './local/local-handler.js';

/** Most indices come with a profile, so the code that infers one loads when it is needed. */
export const inferLazily: InferProfile = async (sample) =>
  (await import('../catalog/infer-profile.js')).inferProfile(sample);

export const LAZY_AIDS: Aids = { inferProfile: inferLazily, loadWordList };
