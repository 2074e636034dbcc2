// No grammar's file imports these, so they stay out of a page that only highlights.
import { shopTalk as de } from './de-talk.js';
import { shopTalk as en } from './en-talk.js';
import { shopTalk as es } from './es-talk.js';
import { shopTalk as fr } from './fr-talk.js';
import type { ShopTalk } from './rules.js';

/** By language code. The last five have only the outline of a search, in model-written lists. */
export const SHOP_TALK: Record<string, ShopTalk> = {
  en,
  es,
  fr,
  de,
  it: {
    putsThingFirst: true,
    links: 'per, con, senza, di, da, in',
    fillers: 'qualcosa, economico, economica, migliore, migliori, comprare, cerco, prezzo',
    colours:
      'nero, bianco, grigio, rosso, blu, azzurro, verde, giallo, arancione, viola, rosa, marrone, beige',
    describers: 'uomo, donna, bambino, unisex, piccolo, grande',
  },
  pt: {
    putsThingFirst: true,
    links: 'para, com, sem, de, do, da, em',
    fillers: 'algo, barato, barata, melhor, melhores, comprar, quero, preço',
    colours:
      'preto, branco, cinza, cinzento, vermelho, azul, verde, amarelo, laranja, roxo, rosa, marrom, castanho, bege',
    describers: 'homem, mulher, masculino, feminino, infantil, pequeno, grande',
  },
  ca: {
    putsThingFirst: true,
    links: 'per, amb, sense, de, del, en',
    fillers: 'barat, barata, millor, millors, comprar, vull, preu',
    colours: 'negre, blanc, gris, vermell, blau, blava, verd, groc, groga, taronja, lila, rosa, marró, beix',
    describers: 'home, dona, nen, infantil, petit, gran',
  },
  nl: {
    joinsCompounds: true,
    suffixes: 'isch, lijk, ig, baar, loos, heid, ing',
    links: 'voor, met, zonder, van, in',
    fillers: 'iets, goedkoop, goedkope, beste, goede, mooie, kopen, ik, zoek, prijs',
    colours: 'zwart, wit, grijs, rood, blauw, groen, geel, oranje, paars, roze, bruin, beige',
    describers: 'heren, dames, kinderen, jongens, meisjes, klein, groot',
  },
  // What a thing is for comes before it, as in "telefon için kılıf", so no word ends its name.
  tr: {
    fillers: 'ucuz, en, iyi, güzel, uygun, fiyat, fiyatı, fiyatları, modelleri',
    colours: 'siyah, beyaz, gri, kırmızı, mavi, lacivert, yeşil, sarı, turuncu, mor, pembe, kahverengi, bej',
    describers: 'erkek, kadın, bayan, çocuk, kız, küçük, büyük',
  },
};

/** Resolves when `SHOP_TALK` has all that it can of a language. Only `shop-talk.on-demand.ts` has to wait. */
export const loadShopTalk: (code: string) => Promise<void> = () => Promise.resolve();
