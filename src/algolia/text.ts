// A query's text as terms, each with all that may stand for it.
import { LIMITS } from '../wire/limits.js';
import { checkLimit } from '../wire/readers.js';
import type { AlternativeJson, TermJson } from '../wire/match-types.js';
import { fold } from '../text/fold.js';
import { joinPieces } from '../text/join-pieces.js';
import { Language } from '../text/language.js';
import { isUnspaced, splitPieces } from '../text/pieces.js';
import { parseQueryWords, type QueryWord } from '../text/query-words.js';
import { Tokenizer } from '../text/tokenize.js';
import type { Options } from './parameters.js';
import { prepareText } from './prepare-text.js';
import { expansionsOf, type Expansion, type Synonym } from './synonyms.js';

export const TOKENIZER = new Tokenizer();
/** A word is tried as two, where the first has up to this many letters. */
const LONGEST_FIRST_HALF = 12;

export interface Alternative extends AlternativeJson {
  /** On a synonym: the words of the query that it stands for. */
  replaces?: string;
}

export interface Term extends TermJson {
  /** As `matchedWords` and `parsedQuery` show it. */
  text: string;
  alternatives: Alternative[];
}

export function languagesOf(choice: boolean | string[], { queryLanguages }: Options): Language[] {
  const codes = choice === true ? (queryLanguages.length > 0 ? queryLanguages : ['en']) : choice || [];
  return codes.map((code) => new Language(code));
}

export const isStopWord = (word: string, languages: Language[]): boolean =>
  languages.some(({ stopWords }) => [...stopWords].some((stopWord) => fold(stopWord) === word));

/** Words that must stand side by side, as the index has them. */
function toPhrase(text: string, options: Options): Alternative {
  const prepared = prepareText(text, options).text;
  const words: string[] = [];
  TOKENIZER.tokenize(prepared, { add: (term, position) => void (words[position] ??= term) });
  // In scripts without spaces, a character is indexed together with the next one.
  const last = splitPieces(prepared).at(-1);
  return { words, prefix: last !== undefined && isUnspaced(last) };
}

function typosFor(word: string, options: Options): number {
  const isSpared = options.disableTypoToleranceOnWords.some((spared) => joinPieces(spared) === word);
  if (!options.typoTolerance || isSpared || (!options.allowTyposOnNumericTokens && /\d/.test(word))) return 0;
  return word.length >= options.minWordSizefor2Typos ? 2 : Number(word.length >= options.minWordSizefor1Typo);
}

function toTerm({ text, probes }: QueryWord, shown: string, prefix: boolean, options: Options): Term {
  const [piece] = splitPieces(text);
  if (piece && isUnspaced(piece))
    return {
      text: shown,
      alternatives: probes.map((probe, at) => ({ words: [probe.text], prefix: true, exact: at === 0 })),
    };

  const alternatives: Alternative[] = probes.map((probe) => ({ words: [probe.text], prefix }));
  alternatives[0]!.typos = typosFor(text, options);
  const exact = options.alternativesAsExact.includes('ignorePlurals');
  for (const language of languagesOf(options.ignorePlurals, options))
    for (const form of language.inflect(text).forms) alternatives.push({ words: [form], exact });
  const canSplit = options.typoTolerance && /^\p{L}{4,}$/u.test(text);
  for (let cut = 1; canSplit && cut < text.length - 1 && cut <= LONGEST_FIRST_HALF; cut++)
    alternatives.push({ words: [text.slice(0, cut), text.slice(cut)], exact: false });
  return { text: shown, alternatives };
}

/** Gives each run of neighbouring terms what stands for all of it: its words joined, and its synonyms. */
function addRuns(terms: Term[], options: Options, expand: (joined: string) => Expansion[]): void {
  terms.forEach((_, first) => {
    for (let last = first; last < terms.length; last++) {
      const run = terms.slice(first, last + 1);
      const replaces = run.map(({ text }) => text).join(' ');
      const joined = joinPieces(replaces);
      const found = expand(joined).map(({ text, cost }): Alternative => {
        const isSingle = run.length === 1 && !text.trim().includes(' ');
        const exact = options.alternativesAsExact.includes(
          isSingle ? 'singleWordSynonym' : 'multiWordsSynonym',
        );
        return { ...toPhrase(text, options), cost, exact, replaces };
      });
      const isJoinable = run.length === 2 || (run.length > 2 && run.length === terms.length);
      const isPlain = run.every(({ text }) => joinPieces(text) !== '') && !/\d \d/.test(replaces);
      if (options.typoTolerance && isJoinable && isPlain)
        found.push({ words: [joined], prefix: run.at(-1)!.alternatives[0]!.prefix, exact: false });
      for (const term of run) term.alternatives.push(...found);
    }
  });
}

function plainTerms(
  written: string,
  isLast: boolean,
  options: Options,
  expand: (joined: string) => Expansion[],
): Term[] {
  const { text, origins } = prepareText(written, options);
  const words = parseQueryWords(text, TOKENIZER);
  checkLimit('query', words.length, LIMITS.words, 'words');
  const terms = words.map((word, at) => {
    const isPrefix =
      options.queryType === 'prefixAll' ||
      (options.queryType === 'prefixLast' && isLast && at === words.length - 1);
    const shown = written.slice(origins?.[word.start] ?? word.start, origins?.[word.end] ?? word.end);
    return toTerm(word, fold(shown), isPrefix, options);
  });
  addRuns(terms, options, expand);
  const languages = languagesOf(options.removeStopWords, options);
  const kept = terms.filter((term) => term.alternatives[0]!.prefix || !isStopWord(term.text, languages));
  return kept.length > 0 ? kept : terms;
}

/** Cuts out what `advancedSyntax` gives a meaning. The parts alternate: plain text, operator, plain text… */
function splitSyntax({ query, advancedSyntax, advancedSyntaxFeatures: features }: Options): string[] {
  const forms = [
    features.includes('excludeWords') && String.raw`(?<!\S)-(?:"[^"]*"|\S+)`,
    features.includes('exactPhrase') && '"[^"]*"',
  ].filter(Boolean);
  return advancedSyntax && forms.length > 0 ? query.split(new RegExp(`(${forms.join('|')})`)) : [query];
}

export function parseText(options: Options, synonyms: readonly Synonym[]): Term[] {
  const placeholders = Object.entries(options.placeholders).map(([placeholder, replacements]) => ({
    objectID: placeholder,
    type: 'placeholder',
    placeholder,
    replacements,
  }));
  const tables = options.synonyms ? [synonyms, placeholders].map(expansionsOf) : [];
  const expand = (joined: string) => tables.flatMap((table) => table.get(joined) ?? []);

  const terms = splitSyntax(options).flatMap((part, at, parts): Term[] => {
    if (at % 2 === 0) return plainTerms(part, at === parts.length - 1, options, expand);
    const phrase = toPhrase(part.replace(/^-|"/g, ''), options);
    const presence = part.startsWith('-') ? 'excluded' : 'required';
    return phrase.words.length > 0
      ? [{ text: fold(part.replaceAll('"', '')).trim(), alternatives: [phrase], presence }]
      : [];
  });
  checkLimit('query', terms.length, LIMITS.words, 'words');
  const optional = new Set(
    options.optionalWords.flatMap((entry) => parseQueryWords(entry, TOKENIZER)).map(({ text }) => text),
  );
  for (const term of terms)
    term.presence ??= optional.has(term.alternatives[0]!.words[0]!) ? 'optional' : 'required';
  return terms;
}

/** What `removeWordsIfNoResults` tries, in order. */
export function relax(terms: Term[], { removeWordsIfNoResults: mode }: Options): Term[][] {
  const required = terms.filter(({ presence }) => presence === 'required');
  const loosen = (chosen: Term[]) =>
    terms.map((term): Term => (chosen.includes(term) ? { ...term, presence: 'optional' } : term));
  if (mode === 'none' || required.length < 2) return [];
  if (mode === 'allOptional') return [loosen(required)];
  if (mode === 'lastWords') required.reverse();
  return required.slice(1).map((_, at) => loosen(required.slice(0, at + 1)));
}
