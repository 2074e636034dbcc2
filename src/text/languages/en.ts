import type { Grammar, ShopTalk } from './rules.js';

export const grammar: Grammar = {
  stopWords: 'a an and are as at be but by for from if in into is it of on or that the this to was with',
  paradigms: '- s, y ies, f ves, fe ves, s ses, x xes, z zes, ch ches, sh shes, o oes, man men',
};

export const shopTalk: ShopTalk = {
  irregulars: 'foot feet, tooth teeth, mouse mice, child children, goose geese, cactus cacti',
  links: 'for, with, without, in',
  fillers:
    'something, anything, some, any, cheap, cheapest, best, good, great, nice, buy, online, deal, deals, i, me, my, want, need, looking, show, find, please',
  colours: 'black, white, grey, gray, red, blue, green, yellow, orange, purple, pink, brown, beige, navy',
  describers: 'men, women, ladies, kids, boys, girls, unisex, small, medium, large, big, new',
  price: {
    under: 'under, below, less than, up to, cheaper than, max',
    over: 'over, above, more than, at least, min',
    around: 'around, about',
    between: 'between, from',
    orLess: 'or less, and under',
    orMore: 'or more, and up',
    to: 'to, and',
    currencies: 'dollar, dollars, bucks, usd, euro, euros, eur, quid, gbp',
  },
  size: {
    markers: 'size, sz',
    names: { XS: 'extra small', S: 'small', M: 'medium', L: 'large', XL: 'extra large' },
  },
  stock: 'in stock',
  sale: 'on sale, sale',
  synonyms: ['sofa, couch', 'trousers, pants', 'grey, gray', 'ladies, women', 'tee, t-shirt'],
};
