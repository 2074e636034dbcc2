// How shoppers talk in Spanish. The lists are model-written.
import { synonyms } from './es-synonyms.js';
import type { ShopTalk } from './rules.js';

export const shopTalk: ShopTalk = {
  putsThingFirst: true,
  links: 'para, con, sin, de, del, en',
  fillers:
    'algo, algún, alguna, barato, barata, baratos, baratas, económico, económica, económicos, económicas, mejor, mejores, bueno, buena, buenos, buenas, buen, bonito, bonita, bonitos, bonitas, lindo, linda, calidad, comprar, online, precio, precios, quiero, busco, necesito, mi, me, muy, por favor, color',
  colours:
    'negro, blanco, gris, rojo, azul, verde, amarillo, naranja, morado, violeta, lila, rosa, rosado, marrón, beige, marino, dorado, plateado, granate, burdeos, turquesa, celeste, caqui',
  describers:
    'hombre, mujer, dama, caballero, señora, niño, niña, chico, chica, infantil, adulto, unisex, pequeño, mediano, grande, mini, largo, corto, nuevo, oscuro, claro, inalámbrico, verano, invierno',
  price: {
    under:
      'menos de, por menos de, de menos de, a menos de, por debajo de, hasta, no más de, menor a, menor de, máximo, máx',
    over: 'más de, de más de, por más de, por encima de, desde, a partir de, al menos, mayor a, mínimo',
    around: 'alrededor de, cerca de, aproximadamente, unos, sobre',
    between: 'entre, de, desde',
    orLess: 'o menos, como máximo, máximo',
    orMore: 'o más, como mínimo, en adelante',
    to: 'y, a, hasta',
    currencies: 'euro, euros, eur, dólar, dólares, usd, pesos, mxn, soles',
  },
  size: {
    markers: 'talla, talle, número, tamaño, en talla, de talla',
    names: {
      XXS: 'extra extra pequeña, 2xs',
      XS: 'extra pequeña, extra pequeño, extra chica',
      S: 'pequeña, pequeño',
      M: 'mediana, mediano',
      L: 'grande',
      XL: 'extra grande, extragrande',
      XXL: 'extra extra grande, 2xl',
      XXXL: '3xl',
    },
  },
  stock: 'en stock, con stock, en existencia, en existencias, disponible, disponibles',
  sale: 'en oferta, de oferta, oferta, ofertas, rebajas, en rebajas, de rebajas, rebajado, rebajada, rebajados, rebajadas, con descuento, en descuento, descuento, en promoción, liquidación',
  synonyms,
};
