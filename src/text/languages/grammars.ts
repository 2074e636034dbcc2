import { grammar as ca } from './ca.js';
import { grammar as de } from './de.js';
import { grammar as en } from './en.js';
import { grammar as es } from './es.js';
import { grammar as fr } from './fr.js';
import { grammar as it } from './it.js';
import { grammar as nl } from './nl.js';
import { grammar as pt } from './pt.js';
import { grammar as tr } from './tr.js';
import type { Grammar } from './rules.js';

/** By language code. */
export const GRAMMARS: Record<string, Grammar> = { en, es, ca, fr, de, it, pt, nl, tr };
