import { fold } from './fold.js';
import { CLUES, type Clues } from './languages/clues.js';

const SAMPLED_ITEMS = 300;
const CHARACTERS_OF_A_FIELD = 200;
const FIELDS_OF_AN_ITEM = 8;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** What a particle or a spelling counts for, beside a word of the language. */
const HINT = 0.4;
/** Shops in every language use English words, so English wins unless another has this share of its score. */
const SHARE_OF_ENGLISH = 0.7;
/** The least shares of the items that show each kind of sign, and of the signs that are words. */
const SHARE = { sure: 0.15, words: 0.05, all: 0.3, otherScript: 0.5, wordsInSigns: 0.04 };
/** How many different sure signs are needed: one in every few items, within these bounds. */
const SIGNS = { least: 3, most: 8, itemsForEach: 5 };
const SHORTEST_WITH_PLURAL = 5;

/** Letters that touch a digit are part of a code or a unit. */
const WORD = /(?<![\p{L}\d])\p{L}[\p{L}\p{M}·]*(?![\p{L}\d])/gu;
const ADDRESS = /\S+[/@]\S*\.\S+/g;
const ACCENTED = /[^a-z]/;
const OTHER_SCRIPT = /[^\p{sc=Latin}\p{sc=Common}\p{M}]{2}/u;

interface Searchable {
  searchable_metadata?: Record<string, unknown>;
}

interface SeenWord {
  folded: string;
  /** The sampled items that have it. */
  items: Set<number>;
  /** Those where it is in lower case and so is the next word, which is not so in a name. */
  inProse: Set<number>;
}

/** How many different words point to a language, and the items that have them. */
class Signs {
  count = 0;
  readonly items = new Set<number>();

  add(items: Set<number>): void {
    if (items.size > 0) this.count++;
    for (const item of items) this.items.add(item);
  }
}

interface Evidence {
  score: number;
  /** The language's own words. */
  words: Signs;
  /** Those, and its particles and spellings outside names. */
  sure: Signs;
  all: Signs;
}

function textsOf({ searchable_metadata: fields }: Searchable): string[] {
  return Object.values(fields ?? {})
    .map((value) => (Array.isArray(value) ? value.slice(0, FIELDS_OF_AN_ITEM).join(' ') : value))
    .filter((value) => typeof value === 'string')
    .slice(0, FIELDS_OF_AN_ITEM)
    .map((text) => text.slice(0, CHARACTERS_OF_A_FIELD).replace(ADDRESS, '').normalize());
}

/** Spread over the whole catalog, with no fixed stride for a pattern in the rows to fall in step with. */
function sample<T>(items: readonly T[]): readonly T[] {
  if (items.length <= SAMPLED_ITEMS) return items;
  const pick = (_: unknown, at: number) => items[Math.floor(((at * GOLDEN_RATIO) % 1) * items.length)]!;
  return Array.from({ length: SAMPLED_ITEMS }, pick);
}

function collectWords(items: readonly Searchable[]): Map<string, SeenWord> {
  const seen = new Map<string, SeenWord>();
  items.forEach((item, place) => {
    for (const text of textsOf(item)) {
      const words = text.match(WORD) ?? [];
      words.forEach((written, at) => {
        // A capital alone is a size or an initial.
        const word = written.replaceAll('İ', 'i').toLowerCase();
        if (word.length === 1 && word !== written) return;
        if (!seen.has(word)) seen.set(word, { folded: fold(word), items: new Set(), inProse: new Set() });
        seen.get(word)!.items.add(place);
        const next = words[at + 1] ?? '';
        if (word === written && next === next.toLowerCase()) seen.get(word)!.inProse.add(place);
      });
    }
  });
  return seen;
}

function weigh(seen: Map<string, SeenWord>, { words, tails, particles, spelling }: Clues): Evidence {
  const own = new Set(fold(words).split(/\s+/));
  const tail = tails && new RegExp(`(${fold(tails).replace(/\s+/g, '|')})(e|e?n)?$`);
  const small = new Set(particles.split(/\s+/));
  const isOwn = (word: string) =>
    own.has(word) ||
    (word.length > SHORTEST_WITH_PLURAL && own.has(word.replace(/s$/, ''))) ||
    (tail && tail.test(word));

  const evidence: Evidence = { score: 0, words: new Signs(), sure: new Signs(), all: new Signs() };
  for (const [word, { folded, items, inProse }] of seen) {
    const isWord = isOwn(folded);
    if (!isWord && !small.has(word) && !spelling.test(word)) continue;
    // The root keeps a brand, or a sentence that every item repeats, from deciding alone.
    evidence.score += (isWord ? 1 : HINT) * Math.sqrt(items.size);
    if (isWord) evidence.words.add(items);
    evidence.sure.add(isWord ? items : inProse);
    evidence.all.add(items);
  }
  return evidence;
}

/** Whether the language is more than a few borrowed words or a list of names. */
function isInUse({ words, sure, all }: Evidence, itemCount: number): boolean {
  const needed = Math.min(SIGNS.most, Math.max(SIGNS.least, itemCount / SIGNS.itemsForEach));
  if (sure.count >= needed && sure.items.size >= itemCount * SHARE.sure) return true;
  // Titles With Capitals look like names, so their spelling counts only beside enough words.
  return (
    words.count >= needed &&
    words.items.size >= itemCount * SHARE.words &&
    all.items.size >= itemCount * SHARE.all
  );
}

function countItemsWith(letters: RegExp, seen: Map<string, SeenWord>): number {
  return new Set([...seen].flatMap(([word, { items }]) => (letters.test(word) ? [...items] : []))).size;
}

/**
 * The code of the language that the items' searchable text is in, or `none` for one that has no rules here.
 * It is English when there is too little to tell, as in a few items or a list of names. Only a sample is read.
 */
export function inferLanguage(items: readonly Searchable[]): string {
  const sampled = sample(items);
  const seen = collectWords(sampled);
  const itemCount = sampled.length;
  if (countItemsWith(OTHER_SCRIPT, seen) >= Math.max(1, itemCount * SHARE.otherScript)) return 'none';

  let best = { code: 'en', score: 0, hasOwnWords: true };
  for (const [code, clues] of Object.entries(CLUES)) {
    const evidence = weigh(seen, clues);
    if (code !== 'en' && !isInUse(evidence, itemCount)) continue;
    const score = evidence.score * (code === 'en' ? SHARE_OF_ENGLISH : 1);
    const { words, all } = evidence;
    const hasOwnWords = words.count >= Math.max(SIGNS.least, all.count * SHARE.wordsInSigns);
    if (score > best.score) best = { code, score, hasOwnWords };
  }
  if (best.hasOwnWords || best.code === 'none') return best.code;
  // A language's spelling without its words is a neighbour's, or with no accents a placeholder like lorem ipsum.
  return best.code !== 'en' && countItemsWith(ACCENTED, seen) >= itemCount * SHARE.sure ? 'none' : 'en';
}
