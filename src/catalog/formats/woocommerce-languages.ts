// WooCommerce writes its header in the language of the person who exports, and its values in English.
import { InvalidFormatError } from '../../wire/errors.js';
import { rankName } from '../columns/meanings.js';
import { nameKey } from '../columns/names.js';
import type { Row } from './rows.js';
import { Header } from './shop-row.js';
import { findOwnWords } from './woocommerce.js';

/** German, French, Spanish, Italian, Dutch, Portuguese, Polish and Turkish. Releases differ in their wording. */
const TRANSLATIONS = {
  id: 'Identyfikator|Kimlik',
  type: 'Typ|Tipo|Rodzaj|Tür',
  sku: 'Artikelnummer|UGS|COD|REF|Stok kodu (SKU)|Stok kodu',
  name: 'Nom|Nombre|Nome|Naam|Nazwa|İsim',
  published:
    'Veröffentlicht|Publié|Publicado|Pubblicato|Gepubliceerd|Opublikowano|Opublikowany|Yayımlanmış|Yayınlanmış',
  visibilityincatalog: `Sichtbarkeit im Katalog|Visibilité dans le catalogue|Visibilidad en el catálogo|
    Visibilità nel catalogo|Zichtbaarheid in catalogus|Visibilidade no catálogo|Widoczność w katalogu|Katalogda görünürlük`,
  shortdescription: `Kurzbeschreibung|Description courte|Descripción corta|Breve descrizione|Korte beschrijving|
    Korte omschrijving|Descrição curta|Descrição breve|Krótki opis|Kısa açıklama`,
  description: 'Beschreibung|Descripción|Descrizione|Beschrijving|Descrição|Opis|Açıklama',
  datesalepricestarts: `Datum, an dem Angebotspreis beginnt|Date de début de promo|Día en que empieza el precio rebajado|
    Data di partenza del prezzo in saldo|Startdatum actieprijs|Data de preço promocional começa em|
    Data rozpoczęcia promocji|İndirimli fiyatın başladığı tarih`,
  datesalepriceends: `Datum, an dem Angebotspreis endet|Date de fin de promo|Día en que termina el precio rebajado|
    Termine data del prezzo di vendita|Einddatum actieprijs|Data de preço promocional termina em|
    Data zakończenia promocji|İndirimli fiyatın bittiği tarih`,
  instock: `Vorrätig?|En stock ?|¿En inventario?|¿Existencias?|Op voorraad?|Em estoque?|Em stock?|W magazynie?|
    Na stanie?|Stokta?`,
  saleprice: `Angebotspreis|Tarif promo|Prix promo|Precio rebajado|Prezzo in offerta|Actieprijs|Preço promocional|
    Cena promocyjna|İndirimli satış fiyatı|İndirimli fiyat`,
  regularprice: `Regulärer Preis|Normaler Preis|Tarif régulier|Prix de base|Precio normal|Prezzo di listino|
    Reguliere prijs|Normale prijs|Preço|Preço normal|Cena|Cena regularna|Normal fiyat`,
  categories: 'Kategorien|Categorías|Categorie|Categorieën|Kategorie|Kategoriler',
  tags: 'Schlagwörter|Étiquettes|Etiquetas|Etichette|Tag|Tagi|Etiketler',
  images: 'Bilder|Imágenes|Immagine|Immagini|Afbeeldingen|Imagens|Obrazki|Görseller',
  parent: `Übergeordnetes Produkt|Superior|Genitore|Hoofd|Ascendente|Produto ascendente|Element nadrzędny|
    Nadrzędny|Ebeveyn`,
  groupedproducts: `Gruppierte Produkte|Groupes de produits|Productos agrupados|Prodotti raggruppati|
    Gegroepeerde producten|Grupo de produtos|Produkty grupowe|Gruplanmış ürünler`,
  externalurl: 'Externe URL|URL externe|URL externa|URL esterna|Zewnętrzny adres URL|Harici URL',
  brands: 'Marken|Marques|Marcas|Marchi|Merken|Marki|Markalar',
};

const ENGLISH = new Map(
  Object.entries(TRANSLATIONS).flatMap(([key, names]) =>
    [key, ...names.split('|')].map((name) => [nameKey(name), key] as const),
  ),
);

const ATTRIBUTE = /att?r[iy]but|eigenschap|nitelik/;
const ATTRIBUTE_PARTS = Object.entries({
  visible: /sichtbar|visib|zichtba|widoczn|gorunur/,
  values: /wert|val[eou]|waarde|wartosc|deger/,
  name: /name|nom|naam|nazwa|ismi|adı/,
});

// The exporter's order, in the stretches that no release has changed. `-` is a column that is not read.
const AROUND_VISIBILITY =
  'name published - visibilityincatalog shortdescription description datesalepricestarts datesalepriceends - - instock';
const AFTER_DIMENSIONS =
  '- - saleprice regularprice categories tags - images - - parent groupedproducts - - externalurl';

function keyByName(name: string): string | undefined {
  const key = nameKey(name);
  if (key.startsWith('gtinupcean')) return 'gtinupceanorisbn';
  const number = /\d+/.exec(key)?.[0];
  // "Meta: _attribute_1" is a plugin's column.
  if (number === undefined || !ATTRIBUTE.test(key) || /^[^\d]*:/.test(name)) return ENGLISH.get(key);
  const [part] = ATTRIBUTE_PARTS.find(([, words]) => words.test(key)) ?? [];
  return part && `attribute${number}${part}`;
}

/**
 * The English keys for a translated header, or undefined when the table is not WooCommerce's. A name
 * that is not listed here is known by its place, so a full export reads in any language.
 */
export function translateWooCommerce(names: string[], sample: Row[]): Header | undefined {
  const keys = names.map(keyByName);
  const holds = (at: number, values: RegExp) => sample.every((row) => values.test(String(row[at] ?? '')));
  /** Names a run of columns, unless a known name shows that the export skips some. */
  function place(start: number, run: string): void {
    const wanted = run.split(' ');
    const fits = (key: string, at: number) =>
      keys[start + at] === undefined ? !keys.includes(key) : keys[start + at] === key;
    if (start < 0 || start + wanted.length > names.length || !wanted.every(fits)) return;
    for (const [at, key] of wanted.entries()) if (key !== '-') keys[start + at] = key;
  }

  const { type, visibility } = findOwnWords(names, sample);
  place(type, 'type');
  place(visibility, 'visibilityincatalog');
  const isFull = visibility > 0 && holds(visibility + 5, /^(taxable|shipping|none|)$/);
  if (isFull && holds(visibility - 2, /^'?(-?\d|)$/)) {
    place(visibility - 3, AROUND_VISIBILITY);
    if (type === 1 && holds(0, /^\d*$/)) place(0, 'id');
    if (type !== -1 && type + 1 < visibility - 3) place(type + 1, 'sku');
    // Weight, length, width and height end in their unit.
    const hasUnit = (name: string) => /[(（].+[)）]$/.test(name);
    const weight = names.findIndex((_, at) => at > visibility && names.slice(at, at + 4).every(hasUnit));
    if (weight !== -1) place(weight + 4, AFTER_DIMENSIONS);
  }
  // An attribute is four columns with one number, of which the last two are flags.
  const numbers = names.map((name) => /^[^\d:]*(\d+)\D*$/.exec(name)?.[1]);
  for (const [at, number] of numbers.entries()) {
    const isRun = number && [1, 2, 3].every((step) => numbers[at + step] === number);
    if (isRun && holds(at + 2, /^[01]?$/) && holds(at + 3, /^[01]?$/))
      place(at, `attribute${number}name attribute${number}values attribute${number}visible`);
  }

  const header = new Header(
    names,
    keys.map((key, at) => key ?? `column${at}`),
  );
  const isKnown =
    header.has('name', 'regularprice') &&
    (type === -1
      ? header.has('published')
      : header.hasAny('published', 'visibilityincatalog', 'parent', 'attribute1name'));
  // Without its Published column, a draft could not be told from a product.
  const name = keys.indexOf('name');
  const hidesDrafts = !header.has('published') && sample.some((row) => /^'?-1$/.test(String(row[name + 1])));
  if (isKnown && !hidesDrafts) return header;
  const hasTitle = name !== -1 || names.some((other) => rankName(other, 'title') < Infinity);
  if (type === -1 || visibility === -1 || (hasTitle && !hidesDrafts)) return undefined;
  throw new InvalidFormatError(
    'This is a WooCommerce export whose column names are not known. Export it again with all columns, or with WordPress set to English.',
  );
}
