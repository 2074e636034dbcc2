// How shoppers talk in French. The lists are model-written.
import { synonyms } from './fr-synonyms.js';
import type { ShopTalk } from './rules.js';

export const shopTalk: ShopTalk = {
  putsThingFirst: true,
  irregulars:
    'œil yeux, beau belle beaux belles, nouveau nouvelle nouveaux nouvelles, vieux vieille vieilles, long longue longs longues, doux douce douces, bas basse basses, épais épaisse épaisses, léger légère légers légères, vitrail vitraux, travail travaux',
  links: 'pour, avec, sans, de, du, des, en, à, au, aux',
  fillers:
    'quelque, chose, pas cher, pas chère, pas chers, pas chères, bon marché, cher, chère, chers, chères, abordable, meilleur, meilleure, meilleurs, meilleures, bon, bonne, beau, belle, joli, jolie, qualité, acheter, achat, prix, je, cherche, veux, voudrais, besoin, mon, ma, mes, très, couleur',
  colours:
    'noir, blanc, gris, rouge, bleu, vert, jaune, orange, violet, violette, mauve, rose, marron, brun, beige, marine, doré, argenté, bordeaux, turquoise, kaki, écru',
  describers:
    'homme, femme, dame, enfant, garçon, fille, adulte, unisexe, mixte, petit, moyen, grand, gros, mini, long, court, nouveau, neuf, foncé, clair, chaud, léger, été, hiver',
  price: {
    under:
      "moins de, à moins de, pour moins de, en dessous de, au-dessous de, jusqu'à, pas plus de, inférieur à, sous, max, maximum",
    over: 'plus de, à plus de, au-dessus de, à partir de, au moins, supérieur à, dès, min, minimum',
    around: 'environ, autour de, vers, dans les',
    between: 'entre, de',
    orLess: 'ou moins, et moins, maximum',
    orMore: 'ou plus, et plus, minimum',
    to: 'et, à',
    currencies: 'euro, euros, eur, dollar, dollars, francs, chf',
  },
  size: {
    markers: 'taille, pointure, en taille, en pointure, grandeur',
    names: {
      XXS: '2xs',
      XS: 'très petit, très petite',
      S: 'petit, petite, small',
      M: 'moyen, moyenne, medium',
      L: 'grand, grande, large',
      XL: 'très grand, très grande, extra large',
      XXL: '2xl',
      XXXL: '3xl',
    },
  },
  stock: 'en stock, disponible, disponibles, dispo',
  sale: 'en solde, en soldes, solde, soldes, soldée, soldées, en promo, promo, promos, en promotion, promotion, promotions, en réduction, déstockage',
  synonyms,
};
