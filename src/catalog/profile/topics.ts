import type { FacetKind } from '../../wire/profile.js';
import { plainName } from '../columns/names.js';

/** Something that shoppers choose by, and the names that fields about it go by. */
export interface Topic {
  name: string;
  /** How much shoppers care, from 0 (never shown) to 10. */
  weight: number;
}

const WORDS: FacetKind[] = ['list', 'tree'];
const NUMBERS: FacetKind[] = ['range'];

// The first match wins.
const TOPICS: [name: string, weight: number, pattern: RegExp, kinds?: FacetKind[]][] = [
  [
    'internal',
    0,
    /^(title|name|description|group|old price|priority|sales|reviews|currency|image|url|stock)$/,
  ],
  [
    'internal',
    0,
    /\b(sku|ean|gtin|upc|isbn|mpn|slug|handle|phone|fax|e ?mail|zip|zipcode|postcode|postal|hours)\b/,
  ],
  [
    'internal',
    0,
    /\b(id|ids|uuid|code|row ?names?|index|quantity|inventory|updated|modified|expire|effective)\b|^column \d+$|^unnamed/,
  ],
  ['address', 0, /^(street )?address( ?1)?$/],
  ['internal', 0, /\baddress/],
  ['category', 10, /^(category|categories|department)$/],
  ['price', 9, /^price$/, NUMBERS],
  ['brand', 8.5, /\b(brand|manufacturer|author|artist|publisher|designer)s?$/, WORDS],
  // "Black" makes a better filter than "Onyx", "Jet" and "Ebony".
  ['color', 8.4, /\b(colou?r (family|families|group)|base colou?r)$/, WORDS],
  ['color', 8, /\b(colou?rs?|farbe|couleur|colore)$/, WORDS],
  ['size', 7.5, /\b(sizes?|gro(ss|ß)e|talla|taille)$/, WORDS],
  [
    'place',
    7,
    /\b(neighbou?rhood|district|borough|city|town|state|province|county|region|country|location)$/,
    WORDS,
  ],
  ['rooms', 6.5, /\b(bed(room)?s?)\b/, NUMBERS],
  ['kind', 6, /\b(genres?|cuisine|format|collection|series|theme|platform)$/, WORDS],
  // The kind of the item itself, and not that of its roof or its zip.
  [
    'kind',
    6,
    /^((attributes|product|item|house|home|building|bldg|property|listing|store|vehicle|body|job|event) )?(type|style|kind)$/,
    WORDS,
  ],
  ['audience', 6, /\b(gender|age group|ages?|audience)$/],
  ['rating', 6, /^rating$/, NUMBERS],
  ['features', 6, /\b(services|amenities|features|facilities)$/, WORDS],
  ['material', 5.5, /\b(materials?|fabric)$/, WORDS],
  ['available', 5.5, /^available$/, ['toggle']],
  ['offer', 5, /^(on )?sale$/, ['toggle']],
  ['year', 5, /\b(year|vintage)\b/, NUMBERS],
  ['year', 5, /\b(released?|published|added|created|launch(ed)?|date)\b/, ['date']],
  ['extent', 4.5, /\b(area|capacity|mileage|population|pieces|pages|duration)\b/, NUMBERS],
  ['baths', 4.5, /\bbath(room)?s?\b/, NUMBERS],
  ['tags', 4.5, /^(tags|options)$/, WORDS],
  ['condition', 4, /^(condition|availability|pattern|fit)$/, WORDS],
];

const OTHER_WEIGHT = 2;

export function topicOf(field: string, kind: FacetKind): Topic {
  const name = plainName(field);
  const [topic, weight] =
    TOPICS.find(([, , pattern, kinds]) => pattern.test(name) && (kinds?.includes(kind) ?? true)) ?? [];
  if (topic !== undefined && weight !== undefined) return { name: topic, weight };
  return kind === 'tree' ? { name: 'category', weight: 8 } : { name: `other ${field}`, weight: OTHER_WEIGHT };
}

export const isKnownTopic = ({ weight }: Topic) => weight > OTHER_WEIGHT;
