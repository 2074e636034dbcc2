import { INDEXED } from '../wire/field-path.js';
import { LIMITS } from '../wire/limits.js';
import type { UnderstandJson } from '../wire/plan-types.js';
import type { FieldProfile, Profile } from '../wire/profile.js';
import type { WidgetRequest } from './requests.js';

const ALTERNATIVE_HITS = 4;
const MAX_SIZE_FIELDS = 4;
const SIZE = /(^|[ _.])(sizes?|tallas?|tailles?|pointures?|gr(ö|oe?)(ß|ss)en?)$/i;
const SALE = /^((is|on|en|im)[ _]?)*(sale|oferta|promo|promotion|soldes?|angebot|reduziert)$/i;

/** Asks for a query's text to be understood, with what the profile says of the catalog. */
export function buildUnderstanding(
  profile: Profile,
  pageSize: number,
  { topHits, explain }: WidgetRequest,
): UnderstandJson {
  const pathsOf = (fits: (name: string, field: FieldProfile) => boolean) =>
    Object.entries(profile.fields).flatMap(([name, field]) => (fits(name, field) ? INDEXED + name : []));
  const named = (wanted: string, kind: FieldProfile['kind']) =>
    pathsOf((name, field) => name === wanted && field.kind === kind)[0];
  const isSize = (name: string, { kind, display }: FieldProfile) =>
    display === 'size' || (kind === 'list' && SIZE.test(name));
  return {
    language: profile.language,
    built_in_synonyms: profile.builtInSynonyms,
    price_field: named('price', 'range') ?? pathsOf((_, { display }) => display === 'currency')[0],
    size_fields: pathsOf(isSize).slice(0, MAX_SIZE_FIELDS),
    stock_field: named('available', 'toggle'),
    sale_field: pathsOf((name, { kind }) => kind === 'toggle' && SALE.test(name))[0],
    old_price_field: named('old_price', 'range'),
    close_matches: Math.min(pageSize, LIMITS.extraHits),
    top_hits: topHits ? Math.min(topHits, LIMITS.extraHits) : undefined,
    alternative_hits: ALTERNATIVE_HITS,
    explain: explain || undefined,
  };
}
