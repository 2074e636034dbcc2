import { currencyOf } from '../values/currencies.js';
import { nameKey, plainName } from './names.js';

/** The names that give a column each meaning, likeliest first. Meanings claim their columns in this order. */
const NAMES = {
  id: 'id productid itemid objectid uuid uid identifier',
  title: `title name productname producttitle itemname itemtitle displayname product item headline label
    titel titre titulo titolo nom nombre nome naam produktname artikelname bezeichnung produkt produit producto`,
  description: `description productdescription itemdescription longdescription descriptionhtml bodyhtml desc body
    shortdescription summary overview beschreibung descripcion descrizione descricao omschrijving`,
  brand: 'brand brands brandname manufacturer vendor make marke hersteller marca marque merk',
  price: `price currentprice finalprice sellingprice productprice itemprice unitprice regularprice baseprice
    retailprice listprice preis prix precio prezzo preco prijs pris cena msrp rrp`,
  sale_price: 'saleprice specialprice discountprice discountedprice offerprice',
  old_price: `oldprice compareatprice compareprice originalprice wasprice previousprice regularprice listprice
    retailprice msrp rrp uvp`,
  currency: 'currency currencycode pricecurrency wahrung moneda devise',
  available: 'available instock isavailable isinstock availability stockstatus verfugbar disponible',
  stock: 'stock stockquantity stockqty stocklevel inventory inventoryquantity availablequantity',
  category: `category categories categorypath productcategory categoryname breadcrumb breadcrumbs producttype
    kategorie categoria categorie`,
  tags: 'tags keywords',
  sku: 'sku itemnumber itemno articlenumber productcode itemcode productnumber partnumber artikelnummer',
  ean: 'ean gtin ean13 gtin13 upc barcode isbn isbn13',
  image: `image imageurl imagelink imagesrc images imageurls img imgurl mainimage featuredimage picture pictureurl
    photo photourl photos thumbnail thumbnailurl cover poster bild imagen`,
  url: 'url link producturl productlink permalink uri href pageurl website',
  rating: 'rating ratings averagerating avgrating ratingvalue stars reviewrating bewertung',
  reviews: 'reviews reviewcount reviewscount numreviews numberofreviews ratingcount ratingscount',
  sales: 'sales unitssold totalsales salescount sold popularity',
  priority: 'priority',
  group: 'itemgroupid variantgroup variantgroupid group groupid',
  latitude: 'latitude lat breitengrad latitud',
  longitude: 'longitude lon lng long langengrad longitud',
  coordinates:
    'coordinates coordinate coords latlon latlng latlong geo geopoint geolocation location position',
};

export type Meaning = keyof typeof NAMES;
export const MEANINGS = Object.keys(NAMES) as Meaning[];

const KEYS = new Map(MEANINGS.map((meaning) => [meaning, NAMES[meaning].split(/\s+/)]));
const ALL_KEYS = new Set([...KEYS.values()].flat());
/** In `brand.name` or `images.url` the meaning is the parent's. */
const PLAIN_LEAF = /\.(name|title|url|uri|src|href|value|amount|text|rate|average|rendered)$/i;
/** Objects that only wrap an item's fields. */
const WRAPPER = /^(node|fields|attributes|properties|data|product|item|_source)\./i;
/** These keep their meaning at any depth, as in `priceInfo.price`, but for the price of something else. */
const FOUND_AT_ANY_DEPTH = /price|currency|itude|coordinates/;
const OF_SOMETHING_ELSE = /shipping|delivery|tax/i;

export function isMeaning(name: string): name is Meaning {
  return Object.hasOwn(NAMES, name);
}

export function hasMeaning(name: string): boolean {
  return name.length < 40 && ALL_KEYS.has(nameKey(name));
}

function withoutCurrency(name: string): string {
  const words = plainName(name).split(' ');
  return words.filter((word) => currencyOf(word.toUpperCase()) === undefined).join('');
}

/** How well a column's name says a meaning: 0 is best, and Infinity is not at all. */
export function rankName(name: string, meaning: Meaning): number {
  if (name === meaning) return 0;
  const spellings = [nameKey(name)];
  if (meaning.endsWith('price')) spellings.push(withoutCurrency(name.replace(/\(.*\)/, '')));
  if (name.includes('.')) {
    const inner = name.replace(WRAPPER, '');
    spellings.push(nameKey(inner));
    if (meaning !== 'id') spellings.push(nameKey(inner.replace(PLAIN_LEAF, '')));
    if (FOUND_AT_ANY_DEPTH.test(meaning) && !OF_SOMETHING_ELSE.test(name)) {
      spellings.push(nameKey(name.slice(name.lastIndexOf('.'))));
    }
  }
  const keys = KEYS.get(meaning)!;
  return Math.min(
    ...spellings.map((key, at) => (keys.includes(key) ? 1 + keys.indexOf(key) + at / 10 : Infinity)),
  );
}
