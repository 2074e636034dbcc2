// What is typed into the storefront: { kind: 'keystroke' | 'typo', texts }, one for each visit.
import { createRandom } from '../random.mjs';

/** Model-written, for the demo's department store. It lacks a few of these things, as any shop would. */
export const SHOP_SEARCHES = `
  wool coat, running shoes, black leather boots, headphones, midi dress, mens rain jacket, sofa,
  hiking socks, red sneakers, dress under 50, laptop, organic cotton t-shirt, frying pan, sunglasses,
  waterproof hiking boots, blue jeans, couch, wireless headphones, womens ankle boots, scented candles,
  backpack, silk blouse, gaming keyboard, swim shorts, tents, leather gloves for men, teapot,
  cheap red dress, electric guitar, wall clock, trench coat size m, kitchen knives, umbrella,
  white canvas sneakers, mountain bike, pants, ceramic vase, boots on sale, cashmere scarf, mirror,
  noise cancelling headphones, tennis racket, grey trousers, camera, sun glasses, oxford shoes,
  toys for kids, coffee mugs, leather handbag under 200, flashlight, slim stretch jeans, office chair,
  washing machine, ballet flats, green linen dress, skateboard, phone case, suede pumps, watches,
  screwdriver set, quilted jacket, storage baskets, microphone, brown briefcase, sandals in stock,
  jigsaw puzzle, dressing gown, navy chinos, controller, boxing gloves, electric scooter, luggage`
  .split(',')
  .map((search) => search.trim());

const WARM_UP_SEARCHES = 12;
const TYPOS_PER_SEARCH = 8;
const SHORTEST_MISSPELT = 5;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** As many searches as the shop has, each of one to three neighbouring words of a title. */
export function drawSearches(rows) {
  const random = createRandom(3);
  const searches = new Set();
  while (searches.size < SHOP_SEARCHES.length) {
    const words = random.pick(rows).title.toLowerCase().split(' ');
    const length = random.integer(1, 3);
    const start = random.integer(0, words.length - length);
    searches.add(words.slice(start, start + length).join(' '));
  }
  return [...searches];
}

const toKeystrokes = (search) =>
  Array.from(search, (_, at) => search.slice(0, at + 1)).filter((text) => !text.endsWith(' '));

/** The search with a letter of its longest word changed, dropped or added. Nothing, if all are short. */
function misspell(search, random) {
  const words = search.split(' ');
  const word = words.reduce((longest, other) => (other.length > longest.length ? other : longest));
  if (word.length < SHORTEST_MISSPELT) return undefined;
  const at = random.integer(1, word.length - 2);
  const wrong = random.pick(LETTERS.replace(word[at], ''));
  const edited = word.slice(0, at) + random.pick([wrong, '', wrong + word[at]]) + word.slice(at + 1);
  return words.with(words.indexOf(word), edited).join(' ');
}

/** In rounds, and after all the typing, so that no typo finds its other words freshly read. */
function makeTypos(searches, random) {
  const rounds = Array.from({ length: TYPOS_PER_SEARCH }, () => searches);
  return [...new Set(rounds.flat().flatMap((search) => misspell(search, random) ?? []))];
}

export function createVisits(searches) {
  const random = createRandom(4);
  const toVisits = (some) => [
    ...some.map((search) => ({ kind: 'keystroke', texts: toKeystrokes(search) })),
    ...makeTypos(some, random).map((text) => ({ kind: 'typo', texts: [text] })),
  ];
  return {
    warmUp: toVisits(searches.slice(-WARM_UP_SEARCHES)),
    measured: toVisits(searches.slice(0, -WARM_UP_SEARCHES)),
  };
}
