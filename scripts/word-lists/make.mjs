// Remakes src/text/word-lists/data. It needs npm and pip, to fetch the sources that NOTICE.md credits.
// Usage: node scripts/word-lists/make.mjs [language...]
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { runnerImport } from 'vite';
import { fromProject } from '../page-config.mjs';
import { SHOP_WORDS } from './shop-words.mjs';
import { openSources } from './sources.mjs';

const importSource = async (path) => (await runnerImport(fromProject(`src/text/${path}.ts`))).module;
const { fold } = await importSource('fold');
const { Language } = await importSource('language');
const { START_LENGTH } = await importSource('word-lists/word-list');
const sources = openSources(join(tmpdir(), 'aisle-word-sources'));

/** How many words a list takes from wordfreq, which makes about 60 kB gzipped. */
const LIST_LENGTH = 24_000;
/** pyspellchecker gives a count of 50 to every word that its subtitles lack. */
const MIN_SUBTITLE_COUNT = 100;
const NAMES_NO_THING =
  /^(un|non|mis|dis|in[^k]|im|re|pre)|(ed|ing|ly|ness|ion|ity|is[mt]|est|ier|ous|i[sz]e|ate|al|ic|ive|[ae]nce|ment|ish|s)$/;
/** Powers of ten between a word's frequency and that of one that it is more likely a slip for. */
const SLIP_GAP = 2;
/** One use in a million words. */
const COMMON = 3;
const LONGEST_SHARED = 9;
const CREDITS = {
  scowl: 'From SCOWL, copyright 2000-2016 Kevin Atkinson and others. See NOTICE.md in aisle-search.',
  wordfreq:
    'Selected from wordfreq by Robyn Speer, CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/. See NOTICE.md in aisle-search.',
};

const isPlain = (word) => word === word.toLowerCase() && /^[a-z]{3,}$/.test(fold(word));

/** The words that this one would be a slip for, with a letter left out or two letters swapped. */
function* intendedBy(word) {
  for (let at = 1; at <= word.length; at++) {
    const [before, after] = [word.slice(0, at), word.slice(at)];
    for (const letter of 'abcdefghijklmnopqrstuvwxyz') yield before + letter + after;
    if (after.length > 1) yield before + after[1] + after[0] + after.slice(2);
  }
}

function chooseEnglish() {
  const common = new Set(sources.scowl(10, 20, 35, 40));
  const counts = sources.counts('en');
  const isWorthKeeping = (word) =>
    (counts.get(word) >= MIN_SUBTITLE_COUNT || (word.length > 5 && !NAMES_NO_THING.test(word))) &&
    word.length > 4 &&
    ![...intendedBy(word)].some(
      (other) => common.has(other) && counts.get(other) > (counts.get(word) ?? 0) * 10,
    );
  return [...common, ...sources.scowl(50, 55).filter(isWorthKeeping)];
}

/** German and Italian spelling dictionaries are under the GPL, so pyspellchecker's lists stand in for them. */
async function openChecker(code, frequencies) {
  if (code !== 'de' && code !== 'it') return sources.spellChecker(code);
  const known = new Set([...sources.counts(code).keys()].map((word) => word.replaceAll('ß', 'ss')));
  // These lists are all in lower case. A name shows by being as common in English, where it is no word.
  const inEnglish = sources.frequencies('en');
  const english = new Set(sources.scowl(10, 20, 35, 40, 50));
  const isName = (word) => !english.has(word) && inEnglish.get(word) > frequencies.get(word) - 1;
  const isPart = (part) => part.length > 3 && known.has(part) && frequencies.get(part) > COMMON;
  const isCompound = (word) => [...word].some((_, at) => isPart(word.slice(0, at)) && isPart(word.slice(at)));
  return (word) => (known.has(word) || (code === 'de' && isCompound(word))) && !isName(word);
}

async function chooseByFrequency(code, language) {
  const frequencies = sources.frequencies(code, code === 'tr' ? 'small' : 'large');
  const isSpeltRight = await openChecker(code, frequencies);
  const isSlip = (word, frequency) =>
    frequency < COMMON &&
    [...intendedBy(word)].some((other) => frequencies.get(other) > frequency + SLIP_GAP);
  const chosen = [];
  const seen = new Set();
  let distinct = 0;
  for (const [word, frequency] of frequencies) {
    if (distinct === LIST_LENGTH) break;
    if (!isPlain(word) || !isSpeltRight(word) || isSlip(word, frequency)) continue;
    const folded = fold(word);
    if (![folded, ...language.inflect(folded).forms].some((form) => seen.has(form))) distinct++;
    seen.add(folded);
    chosen.push(word);
  }
  return chosen;
}

function keepShortestForms(words, language) {
  const kept = new Set();
  for (const word of [...new Set(words)].sort().sort((a, b) => a.length - b.length))
    if (!language.inflect(word).forms.some((form) => form.length < word.length && kept.has(form)))
      kept.add(word);
  return [...kept].sort();
}

function pack(sortedWords) {
  const packWord = (word, at) => {
    const before = sortedWords[at - 1] ?? '';
    let shared = 0;
    while (shared < LONGEST_SHARED && word[shared] === before[shared]) shared++;
    return shared < START_LENGTH ? `\n${word}` : shared + word.slice(shared);
  };
  return sortedWords.map(packWord).join('');
}

const asked = process.argv.slice(2);
for (const code of asked.length > 0 ? asked : Object.keys(SHOP_WORDS)) {
  if (!Object.hasOwn(SHOP_WORDS, code)) throw new Error(`There are no sources for the language "${code}".`);
  const language = new Language(code);
  const chosen = code === 'en' ? chooseEnglish() : await chooseByFrequency(code, language);
  const all = [...chosen, ...SHOP_WORDS[code].split(/\s+/)].filter(isPlain).map(fold);
  const words = keepShortestForms(all, language);
  // The credit is part of the text, so that no bundler strips it. The cast keeps the text out of the types.
  const text = `# ${code === 'en' ? CREDITS.scowl : CREDITS.wordfreq}${pack(words)}`;
  const module = `// Made by scripts/word-lists/make.mjs.\nexport default \`${text}\` as string;\n`;
  writeFileSync(fromProject(`src/text/word-lists/data/words-${code}.ts`), module);
  console.log(`${code}: ${words.length} words, ${(gzipSync(text).length / 1000).toFixed(1)} kB gzipped`);
}
