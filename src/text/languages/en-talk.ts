// How shoppers talk in English. The lists are model-written.
import { synonyms } from './en-synonyms.js';
import type { ShopTalk } from './rules.js';

export const shopTalk: ShopTalk = {
  irregulars:
    'foot feet, tooth teeth, mouse mice, child children, goose geese, cactus cacti, person people, die dice, bus buses, quiz quizzes, antenna antennae',
  links: 'for, with, without, in',
  fillers:
    'something, anything, some, any, cheap, cheaper, cheapest, affordable, inexpensive, best, good, great, nice, cute, lovely, beautiful, stylish, trendy, popular, quality, recommended, buy, purchase, shop, online, deal, deals, price, prices, priced, i, me, my, you, your, do, have, want, need, looking, show, find, get, please, where, what, very, really, stuff, item, items, product, products',
  colours:
    'black, white, grey, gray, red, blue, green, yellow, orange, purple, pink, brown, beige, navy, gold, silver, tan, khaki, teal, turquoise, maroon, burgundy, violet, lilac, ivory, magenta, indigo, crimson, multicolor, multicolour',
  describers:
    'men, mens, women, womens, ladies, gents, kids, children, childrens, boys, girls, adult, unisex, male, female, small, medium, large, big, little, mini, tall, long, wide, narrow, slim, petite, extra, new, dark, warm, soft, lightweight, waterproof, wireless, cordless, portable, outdoor, indoor, summer, winter, casual, modern, vintage, wooden, striped',
  vagueNouns:
    'part, set, kit, pack, pair, piece, accessory, attachment, supplies, equipment, gear, system, unit, model, type, style, brand, color, colour, size, collection, series, replacement, idea, gift',
  loosePlurals: 'shorts, glasses, tights, flats, briefs, sweats, slacks, blinds, greens, news',
  numbers: 'one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve',
  suffixes: 'ing, ed, less, able',
  price: {
    under:
      'under, below, less than, up to, cheaper than, lower than, no more than, not more than, at most, max, maximum',
    over: 'over, above, more than, at least, no less than, starting at, min, minimum',
    around: 'around, about, approx, approximately, roughly',
    between: 'between, from',
    orLess: 'or less, or under, or below, or cheaper, and under, and below',
    orMore: 'or more, or over, or above, and up, and over, and above',
    to: 'to, and',
    currencies:
      'dollar, dollars, buck, bucks, usd, cad, aud, euro, euros, eur, quid, gbp, pounds, rupees, inr',
  },
  size: {
    markers: 'size, sz, sized, in size, in a size',
    names: {
      XXS: 'extra extra small, xx small, 2xs',
      XS: 'extra small, x small, xsmall',
      S: 'small',
      M: 'medium, med',
      L: 'large',
      XL: 'extra large, x large, xlarge',
      XXL: 'extra extra large, xx large, xxlarge, 2xl',
      XXXL: 'extra extra extra large, xxx large, 3xl',
    },
  },
  stock: 'in stock, instock, available now, available, ready to ship',
  sale: 'on sale, sale, on offer, special offer, special offers, discount, discounted, reduced, clearance, on clearance, marked down',
  synonyms,
};
