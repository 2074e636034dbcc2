// A plan in a shop owner's words, for the command line and the Merchandise tab.
import { INDEXED } from '../wire/field-path.js';
import type { PhraseJson, PlanJson, PlanWordJson, TermKind } from '../wire/plan-types.js';
import type { Profile } from '../wire/profile.js';
import { parseRange } from '../wire/range.js';
import { getField } from './values.js';

/** A word or a phrase of the text, and what became of it. */
export interface PlanPart {
  text: string;
  kind: PlanWordJson['role'] | 'dropped' | 'phrase';
  note: string;
  /** What answers a word: one line for each kind of term. */
  terms: string[];
}

/** In the order in which they answer a word. */
export const TERM_KINDS: Record<TermKind, string> = {
  word: 'the word itself',
  form: 'another form',
  unit: 'another way to write the unit',
  joined: 'written as one word',
  split: 'written as two words',
  compound: 'the end of a longer word',
  synonym: 'a synonym',
  prefix: 'the start of a longer word',
};

const ROLES: Record<PlanWordJson['role'], string> = {
  thing: 'names the thing, so it is never dropped',
  describes: 'describes the thing, so it may be dropped if no product has every word',
  optional: 'is optional, so it only affects the order',
};

const TERMS_SHOWN = 8;

export const quote = (text: string) => `“${text}”`;
export const formatGrade = (grade: number) => `${Math.round(grade * 100)}%`;

export function describeLanguage({ language }: PlanJson): string {
  if (language === 'none') return 'Read with no rules of any language';
  // A config may name its language in any way, and Intl refuses what is no code.
  const isCode = /^[a-z]{2,3}$/i.test(language);
  return `Read as ${isCode ? new Intl.DisplayNames('en', { type: 'language' }).of(language) : language}`;
}

function describeRange(range: string): string {
  const interval = parseRange(range);
  if (!interval) return range;
  const { from, to, includesTo } = interval;
  const upper = `${includesTo ? 'up to' : 'under'} ${to}`;
  if (from === -Infinity) return upper;
  return to === Infinity ? `from ${from}` : `from ${from} ${includesTo ? upper : `to ${upper}`}`;
}

/** The filter that a phrase became, as in `Price up to 50`. */
export function describePhrase({ kind, field, values }: PhraseJson, profile: Profile): string {
  if (kind === 'stock') return 'In stock';
  if (kind === 'sale') return 'On sale';
  const name = field.replace(INDEXED, '');
  const label = getField(profile, name)?.label ?? name;
  return `${label} ${(kind === 'price' ? values.map(describeRange) : values).join(' or ')}`;
}

function describeTerms({ terms = [] }: PlanWordJson): string[] {
  return Object.entries(TERM_KINDS).flatMap(([kind, name]) => {
    const ofKind = terms.filter((term) => term.kind === kind);
    return [...new Set(ofKind.map(({ grade }) => formatGrade(grade)))].map((grade) => {
      const texts = ofKind
        .filter((term) => formatGrade(term.grade) === grade)
        .map(({ text }) => (kind === 'prefix' ? `${text}…` : text));
      const more = texts.length > TERMS_SHOWN ? ` and ${texts.length - TERMS_SHOWN} more` : '';
      return `${name} (${grade}): ${texts.slice(0, TERMS_SHOWN).join(', ')}${more}`;
    });
  });
}

function describeWord(word: PlanWordJson): PlanPart {
  const { text, role, dropped, typed } = word;
  const fate = dropped ? 'was dropped, because no product has it with the other words' : ROLES[role];
  return {
    text,
    kind: dropped ? 'dropped' : role,
    note: typed ? `is the correction of ${quote(typed)}, and ${fate}` : fate,
    // A dropped word's terms played no part, and may be those of a correction that led nowhere.
    terms: dropped
      ? []
      : word.terms?.length === 0
        ? ['nothing in the catalog answers it']
        : describeTerms(word),
  };
}

export function describePlan(plan: PlanJson, profile: Profile): PlanPart[] {
  const phrases = plan.phrases.map((phrase): PlanPart => ({
    text: phrase.text,
    kind: 'phrase',
    note: `became a filter: ${describePhrase(phrase, profile)}`,
    terms: [],
  }));
  return [...plan.words.map(describeWord), ...phrases];
}
