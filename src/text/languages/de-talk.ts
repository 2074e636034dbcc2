// How shoppers talk in German. The lists are model-written.
import { synonyms } from './de-synonyms.js';
import type { ShopTalk } from './rules.js';

export const shopTalk: ShopTalk = {
  joinsCompounds: true,
  suffixes:
    'isch, lich, ig, bar, sam, haft, los, ung, heit, keit, schaft, chen, lein, ling, tum, nis, end, iert, ieren, ion, ität',
  irregulars:
    'Datum Daten, Album Alben, Kaktus Kakteen, Globus Globen, Atlas Atlanten, Material Materialien, Textil Textilien, Bus Busse',
  links: 'für, mit, ohne, aus, in, von, zum, zur',
  fillers:
    'etwas, günstig, günstige, günstiger, günstiges, billig, billige, billiger, billiges, preiswert, preiswerte, beste, bester, bestes, besten, gut, gute, guter, gutes, schön, schöne, schöner, schönes, kaufen, bestellen, online, Preis, ich, suche, brauche, möchte, mein, meine, meinen, bitte, sehr',
  colours:
    'schwarz, weiß, grau, rot, blau, grün, gelb, orange, lila, violett, rosa, pink, braun, beige, marine, gold, golden, silber, silbern, türkis, oliv, khaki, anthrazit, bunt, dunkelblau, hellblau, dunkelgrün, hellgrau, dunkelgrau, weinrot',
  describers:
    'Herren, Damen, Männer, Frauen, Kinder, Jungen, Jungs, Mädchen, Erwachsene, unisex, klein, mittel, groß, mini, lang, kurz, neu, dunkel, hell, warm, leicht, wasserdicht, kabellos, Sommer, Winter',
  price: {
    under:
      'unter, für unter, bis, bis zu, weniger als, billiger als, günstiger als, nicht mehr als, höchstens, maximal, max',
    over: 'über, ab, mehr als, teurer als, mindestens',
    around: 'um, um die, etwa, ungefähr, circa, ca',
    between: 'zwischen, von',
    orLess: 'oder weniger, und weniger, und darunter',
    orMore: 'oder mehr, und mehr, aufwärts',
    to: 'und, bis',
    currencies: 'Euro, Euros, EUR, Franken, CHF, Dollar',
  },
  size: {
    markers: 'Größe, Groesse, Gr, in Größe, in Gr, Schuhgröße',
    names: {
      XXS: '2xs',
      XS: 'sehr klein, extra klein',
      S: 'klein, small',
      M: 'mittel, medium',
      L: 'groß, large',
      XL: 'sehr groß, extra groß, extra large',
      XXL: '2xl',
      XXXL: '3xl',
    },
  },
  stock: 'auf Lager, lieferbar, sofort lieferbar, verfügbar, sofort verfügbar, vorrätig, lagernd',
  sale: 'im Angebot, Angebot, Angebote, Sonderangebot, Sonderangebote, reduziert, reduzierte, im Sale, Sale, Rabatt, mit Rabatt, Ausverkauf',
  synonyms,
};
