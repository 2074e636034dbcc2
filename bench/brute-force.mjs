// The right answer to a query, from a look at every row. It shares no code with any engine.
import { FACET_SIZE, PAGE_SIZE } from './workload.mjs';

const PLAIN = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ħ: 'h', ə: 'e', ı: 'i' };
const SPELLED_OUT = { ä: 'ae', ö: 'oe', ü: 'ue', å: 'aa', ø: 'oe' };
const CHAIN = /[\p{L}\p{M}\p{N}]+(?:[-–./&'’‘`][\p{L}\p{M}\p{N}]+)*/gu;

const respell = (text, letters) => text.replace(/[^\0-\x7f]/g, (letter) => letters[letter] ?? letter);
const fold = (text) => respell(text.normalize('NFKD').replace(/\p{M}/gu, ''), PLAIN);

/** The spellings that find a text. Köln is also `koeln`, and Saint-Denis both `saintdenis` and `denis`. */
function wordsOf(text) {
  const lower = text.toLowerCase();
  if (/^[a-z ]*\.?$/.test(lower)) return lower.match(/[a-z]+/g) ?? [];
  return (lower.replace(/[ʻʼ]/g, "'").match(CHAIN) ?? []).flatMap((chain) => {
    const parts = chain.match(/[\p{L}\p{M}]+|\p{N}+/gu);
    return parts.flatMap((part, index) => [
      fold(parts.slice(index).join('')),
      fold(respell(part, SPELLED_OUT)),
    ]);
  });
}

/** Whether at most one edit turns `typed` into the start of `word`. */
function startsWithinOneEdit(word, typed) {
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  const rest = typed.slice(at + 1);
  return (
    word.startsWith(rest, at + 1) ||
    word.startsWith(rest, at) ||
    word.startsWith(typed.slice(at), at + 1) ||
    word.startsWith(rest[0] + typed[at] + rest.slice(1), at)
  );
}

/** Gives words numbers, so that a query word is compared with each distinct word only once. */
function createTextMatcher({ schema, rows }) {
  const numbers = new Map();
  const numberOf = (word) => numbers.get(word) ?? numbers.set(word, numbers.size).get(word);
  const wordsByRow = rows.map((row) => schema.text.flatMap((field) => wordsOf(row[field])).map(numberOf));
  const vocabulary = [...numbers.keys()];

  return ({ text = '', typos }) =>
    wordsOf(text).reduce((kept, typed) => {
      const fits = vocabulary.map(
        (word) => word.startsWith(typed) || (typos && startsWithinOneEdit(word, typed)),
      );
      return kept.filter(({ id }) => wordsByRow[id - 1].some((number) => fits[number]));
    }, rows);
}

/** By winding number, where the peers' loop counts crossings. */
function isInPolygon(corners, { lat, lon }) {
  let turns = 0;
  corners.forEach((from, index) => {
    const to = corners[(index + 1) % corners.length];
    const side = (to.lon - from.lon) * (lat - from.lat) - (lon - from.lon) * (to.lat - from.lat);
    if (from.lat <= lat && to.lat > lat && side > 0) turns++;
    if (from.lat > lat && to.lat <= lat && side < 0) turns--;
  });
  return turns !== 0;
}

function isInArea({ box, polygon }, row) {
  if (polygon) return isInPolygon(polygon, row);
  return !box || (row.lat >= box.south && row.lat <= box.north && row.lon >= box.west && row.lon <= box.east);
}

const listOf = (value) => (Array.isArray(value) ? value : [value]);

function countValues(rows, field) {
  const counts = new Map();
  for (const row of rows)
    for (const value of listOf(row[field])) counts.set(value, (counts.get(value) ?? 0) + 1);
  return new Map([...counts].map(([value, count]) => [String(value), count]));
}

/** Returns a function from a request to everything that a right answer is judged by. */
export function createBruteForce(catalog) {
  const { facets, number } = catalog.schema;
  const matchText = createTextMatcher(catalog);

  return (request) => {
    const { filters = {}, range, order, page } = request;
    const matches = matchText(request).filter((row) => isInArea(request, row));
    const tests = Object.entries(filters).map(([field, values]) => ({
      field,
      passes: (row) => listOf(row[field]).some((value) => values.includes(value)),
    }));
    if (range)
      tests.push({ field: number, passes: (row) => row[number] >= range[0] && row[number] <= range[1] });
    const passing = (skipped) =>
      tests.reduce((kept, { field, passes }) => (field === skipped ? kept : kept.filter(passes)), matches);

    const hits = passing();
    const numbers = passing(number).map((row) => row[number]);
    const sorted = order && Float64Array.from(hits, (row) => row[number]).sort();
    if (order === 'desc') sorted.reverse();
    const onPage = (list) => list.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
    return {
      hits,
      pageLength: onPage(hits).length,
      pageNumbers: sorted && [...onPage(sorted)],
      counts: Object.fromEntries(facets.map((field) => [field, countValues(passing(field), field)])),
      bounds: numbers.length
        ? [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))]
        : [null, null],
    };
  };
}

const descending = (numbers) => [...numbers].sort((a, b) => b - a);

/** Says how an answer is wrong, or nothing when it is right. Ties may fall either way. */
export function findFault(answer, expected, { number }) {
  if (answer.total !== expected.hits.length) return `total ${answer.total}, not ${expected.hits.length}`;
  if (String(answer.bounds) !== String(expected.bounds))
    return `bounds ${answer.bounds}, not ${expected.bounds}`;

  for (const [field, counts] of Object.entries(expected.counts)) {
    const counters = answer.facets[field];
    const wrong = counters.find(([value, count]) => counts.get(String(value)) !== count);
    if (wrong) return `${field} ${wrong[0]} counts ${wrong[1]}, not ${counts.get(String(wrong[0])) ?? 0}`;
    const top = descending(counts.values()).slice(0, FACET_SIZE);
    if (String(descending(new Map(counters).values())) !== String(top)) return `${field} lacks a top value`;
  }

  const titles = new Map(answer.hits.map(({ id, title }) => [id, title]));
  const shown = expected.hits.filter(({ id }) => titles.has(id));
  if (shown.length !== answer.hits.length) return 'a hit does not match, or is shown twice';
  if (shown.length !== expected.pageLength) return `${shown.length} hits shown, not ${expected.pageLength}`;
  if (shown.some(({ id, title }) => titles.get(id) !== title)) return 'a hit has the wrong title';
  const numbers = answer.hits.map((hit) => shown.find(({ id }) => id === hit.id)[number]);
  if (expected.pageNumbers && String(numbers) !== String(expected.pageNumbers))
    return 'the hits are out of order';
  return undefined;
}
