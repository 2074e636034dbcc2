// The queries, in a form that no engine owns:
// { kind, page, text?, typos?, filters?: { field: values }, range?: [low, high], order?, box?, polygon? }
import { createRandom } from './random.mjs';

export const KINDS = ['empty', 'keystroke', 'typo', 'facet', 'range', 'square', 'polygon'];
export const PAGE_SIZE = 20;
export const FACET_SIZE = 20;

/** Each round's phrase starts with a letter of its own, and warming up and writing need some too. */
export const MAX_ROUNDS = 20;
const WARM_UP_ROUNDS = 3;
const REPEATS_PER_ROUND = 3;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const MAX_ATTEMPTS = 1_000_000;

function drawUntil(draw, isWanted) {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const drawn = draw();
    if (isWanted(drawn)) return drawn;
  }
  throw new Error('The catalog is too small to give enough different queries.');
}

/** Makes queries from the catalog's own rows, so that popular words and values are asked for more. */
function createShopper({ schema, rows }, random) {
  const usedInitials = new Set();
  const row = () => random.pick(rows);
  const isPlain = (word) => /^[a-z]{2,}$/.test(word);
  const titleWords = ({ title }) => title.toLowerCase().split(' ');

  function keystrokes() {
    const phrase = drawUntil(
      () => {
        const words = titleWords(row());
        const start = random.integer(0, Math.max(0, words.length - 2));
        return words.slice(start, start + 2);
      },
      (words) => words.length === 2 && words.every(isPlain) && !usedInitials.has(words[0][0]),
    ).join(' ');
    usedInitials.add(phrase[0]);
    const typed = Array.from(phrase, (_, index) => phrase.slice(0, index + 1));
    return typed.filter((text) => !text.endsWith(' ')).map((text) => ({ text }));
  }

  function typo() {
    const word = drawUntil(
      () => random.pick(titleWords(row())),
      (drawn) => isPlain(drawn) && drawn.length >= 6,
    );
    const at = random.integer(1, word.length - 2);
    const wrong = random.pick(LETTERS.replace(word[at], ''));
    const edited = random.pick([wrong, '', wrong + word[at]]);
    return { text: word.slice(0, at) + edited + word.slice(at + 1), typos: 1 };
  }

  /** One to four ticks. Every other query also has a word typed. */
  function facet() {
    const wanted = row();
    const filters = {};
    for (let ticks = random.integer(1, 4); ticks > 0; ticks--) {
      const field = random.pick(schema.facets);
      const chosen = field === schema.tree ? [] : (filters[field] ?? []);
      const value = random.pick([(chosen.length ? row() : wanted)[field]].flat());
      filters[field] = [...new Set([...chosen, value])].sort();
    }
    const word = random.pick(titleWords(wanted));
    const sorted = Object.fromEntries(Object.entries(filters).sort());
    return random.fraction() < 0.5 && isPlain(word) ? { text: word, filters: sorted } : { filters: sorted };
  }

  function range() {
    const ends = [row()[schema.number], row()[schema.number]].sort((a, b) => a - b);
    return { range: ends, order: random.pick(['asc', 'desc']) };
  }

  function area() {
    const { lat, lon } = drawUntil(row, (drawn) => Math.abs(drawn.lat) < 75 && Math.abs(drawn.lon) < 165);
    return { lat, lon, reach: random.between(0.5, 8) };
  }

  function square() {
    const { lat, lon, reach } = area();
    return { box: { south: lat - reach, west: lon - reach, north: lat + reach, east: lon + reach } };
  }

  function polygon() {
    const { lat, lon, reach } = area();
    const count = random.integer(5, 12);
    const corners = Array.from({ length: count }, (_, index) => {
      const angle = (2 * Math.PI * index) / count;
      const radius = reach * random.between(0.5, 1.4);
      return { lat: lat + radius * Math.sin(angle), lon: lon + radius * Math.cos(angle) };
    });
    return { polygon: corners };
  }

  return { keystrokes, row, singles: { typo, facet, range, square, polygon } };
}

/** `first` ends a build and opens a snapshot. No query appears twice in a workload. */
export function createWorkload(catalog, roundCount) {
  const shopper = createShopper(catalog, createRandom(2));
  const asked = new Set();
  const isNew = (request) => !asked.has(JSON.stringify(request));
  let lastPage = 0;

  function keep(kind, request) {
    asked.add(JSON.stringify(request));
    return { kind, page: 1, ...request };
  }

  function round() {
    return [
      // There is one empty query, so each round asks for another page of it.
      keep('empty', { page: ++lastPage }),
      ...shopper.keystrokes().map((request) => keep('keystroke', request)),
      ...Object.entries(shopper.singles).flatMap(([kind, draw]) =>
        Array.from({ length: REPEATS_PER_ROUND }, () => keep(kind, drawUntil(draw, isNew))),
      ),
    ];
  }

  // The measured rounds are drawn first, so that they get the commonest initials and the first pages.
  const rounds = Array.from({ length: MAX_ROUNDS }, round).slice(0, roundCount);
  const warmUp = Array.from({ length: WARM_UP_ROUNDS }, round);
  const writes = round().map((request, index) => ({
    row: { ...shopper.row(), title: `Replaced zzz${LETTERS[index % 26]}${LETTERS[Math.floor(index / 26)]}` },
    request,
  }));
  const first = keep('keystroke', shopper.keystrokes().at(-1));
  return { schema: catalog.schema, first, warmUp, rounds, writes };
}
