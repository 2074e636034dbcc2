import { getOwn, isObject, mapValues } from '../../wire/json.js';
import { readRelevantWords } from '../../wire/read-item.js';
import type { ConfigJson, ItemJson, RelevantWordsJson } from '../../wire/types.js';
import { Language } from '../../text/language.js';
import { fold } from '../../text/fold.js';
import type { Plugin } from '../plugins.js';

const WORD = /[\p{L}\p{M}\p{N}]+(?:[-'’.,][\p{L}\p{M}\p{N}]+)*/gu;
/** Longer words say more, up to about this length. */
const TELLING_LENGTH = 8;

/** The most frequent words, then the longer ones, once each and in their own order. */
function keepTelling(
  text: string,
  { maxWords, minFrequency, minLength }: Required<RelevantWordsJson>,
  language: Language,
): string {
  const written = text.match(WORD) ?? [];
  if (written.length <= maxWords) return text;
  const words = new Map<string, { word: string; place: number; count: number }>();
  written.forEach((word, place) => {
    if (word.length < minLength || language.stopWords.has(word.toLowerCase())) return;
    const known = words.get(fold(word));
    if (known) known.count++;
    else words.set(fold(word), { word, place, count: 1 });
  });
  const lengthOf = (word: string) => Math.min(word.length, TELLING_LENGTH);
  return [...words.values()]
    .filter(({ count }) => count >= minFrequency)
    .sort((a, b) => b.count - a.count || lengthOf(b.word) - lengthOf(a.word))
    .slice(0, maxWords)
    .sort((a, b) => a.place - b.place)
    .map(({ word }) => word)
    .join(' ');
}

function createShortener(options: RelevantWordsJson, language?: string | null): (item: ItemJson) => ItemJson {
  const settings = readRelevantWords(options, 'mostRelevantWords');
  const rules = new Language(language ?? 'en');
  return (item) => {
    const searchable = item?.searchable_metadata;
    if (!isObject(searchable) || !settings.fields.some((field) => getOwn(searchable, field))) return item;
    const shortened = mapValues(searchable, (value, field) =>
      typeof value === 'string' && settings.fields.includes(field)
        ? keepTelling(value, settings, rules)
        : value,
    );
    return { ...item, searchable_metadata: shortened };
  };
}

/** Indexes only the most telling words of long searchable fields. `metadata` keeps the whole text. */
export function mostRelevantWords({
  language,
  ...options
}: RelevantWordsJson & { language?: string } = {}): Plugin {
  const shorten = createShortener(options, language);
  return {
    name: 'most_relevant_words',
    subscribes: ['IndexItems'],
    execute: (message, next) =>
      next(message.type === 'IndexItems' ? { ...message, items: message.items.map(shorten) } : message),
  };
}

/** Runs the built-in plugins that an index's config names. */
export function applyConfigPlugins(items: ItemJson[], { plugins, language }: ConfigJson): ItemJson[] {
  const options = plugins?.most_relevant_words;
  return options ? items.map(createShortener(options, language)) : items;
}
