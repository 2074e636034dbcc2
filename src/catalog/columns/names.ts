/** The words of a column's name, as written: `priceInfo.USD_cost` gives price, Info, USD, cost. */
export function splitName(name: string): string[] {
  return name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** A name in lower case with single spaces and no accents, for matching against known words. */
export function plainName(name: string): string {
  return splitName(name).join(' ').toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
}

/** What two spellings of one name share: `Sale Price`, `sale_price` and `SALEPRICE` give `saleprice`. */
export function nameKey(name: string): string {
  return plainName(name).replaceAll(' ', '');
}
