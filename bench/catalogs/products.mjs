import { createRandom } from '../random.mjs';

const VOCABULARY_SIZE = 50_000;
const BRAND_COUNT = 2_000;
const CONSONANTS = 'bcdfghjklmnpqrstvwxyz';
const VOWELS = 'aeiou';
const COLORS = 'Black White Grey Blue Red Green Brown Beige Pink Yellow Orange Purple'.split(' ');
const SIZES = ['XXS', 'XS', 'S', 'M', 'L', 'XL', 'XXL', '3XL'];

const SCHEMA = {
  text: ['title', 'description'],
  facets: ['brand', 'category', 'color', 'size', 'rating'],
  lists: ['category', 'size'],
  tree: 'category',
  number: 'price',
};

const capitalize = (word) => word[0].toUpperCase() + word.slice(1);
const round = (value, digits) => Number(value.toFixed(digits));

function makeWord(random, length) {
  let isVowel = random.fraction() < 0.2;
  let word = '';
  while (word.length < length) {
    word += random.pick(isVowel ? VOWELS : CONSONANTS);
    isVowel = !isVowel;
  }
  return word;
}

/** Distinct words, commonest first. As in real text, the common ones are shorter. */
function makeWords(random, count) {
  const words = new Set();
  while (words.size < count) {
    words.add(makeWord(random, words.size < 100 ? random.integer(3, 6) : random.integer(4, 10)));
  }
  return [...words];
}

/** 12 departments of 8 aisles of 6 shelves. Each branch lists the paths of its three nodes. */
function makeBranches(random) {
  const names = (count) => makeWords(random, count).map(capitalize);
  return names(12).flatMap((department) =>
    names(8).flatMap((aisle) =>
      names(6).map((shelf) => [
        department,
        `${department} > ${aisle}`,
        `${department} > ${aisle} > ${shelf}`,
      ]),
    ),
  );
}

export function createProducts(size) {
  const random = createRandom(1);
  const word = random.zipf(makeWords(random, VOCABULARY_SIZE));
  const brand = random.zipf(makeWords(random, BRAND_COUNT).map(capitalize));
  const color = random.zipf(COLORS);
  const branches = makeBranches(random);
  const towns = Array.from({ length: 300 }, () => [random.between(37, 59), random.between(-8, 28)]);
  const words = (low, high) => Array.from({ length: random.integer(low, high) }, word);

  const rows = Array.from({ length: size }, (_, index) => {
    const [lat, lon] = random.pick(towns);
    const smallest = random.integer(0, SIZES.length - 1);
    return {
      id: index + 1,
      title: words(4, 8).map(capitalize).join(' '),
      description: `${capitalize(words(20, 40).join(' '))}.`,
      brand: brand(),
      category: random.pick(branches),
      color: color(),
      size: SIZES.slice(smallest, smallest + random.integer(1, 4)),
      rating: random.pick([1, 2, 3, 3, 4, 4, 4, 5, 5, 5]),
      price: round(1 + Math.exp(3.5 + random.normal()), 2),
      lat: round(lat + random.normal() * 0.5, 5),
      lon: round(lon + random.normal() * 0.8, 5),
    };
  });
  return { schema: SCHEMA, rows };
}
