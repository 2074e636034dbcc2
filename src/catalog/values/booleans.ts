const TRUE =
  /^(true|yes|y|1([.,]0+)?(e[+-]?0+)?|ja|oui|s[ií]|wahr|vrai|verdadero|vero|sim|verdadeiro|waar|tak|evet)$/i;
const FALSE =
  /^(false|no|n|0([.,]0+)?(e[+-]?0+)?|nein|non|falsch|faux|falso|n[aã]o|nee|onwaar|nie|nej|hay[ıi]r)$/i;
const IN_STOCK =
  /^(in ?stock|available( for order| now)?|(on )?(pre|back) ?order|limited ?(availability|stock)|low stock|(only )?[1-9]\d* (left|in stock)|auf lager|en stock|disponible)$/;
const OUT_OF_STOCK =
  /^(out ?of ?stock|sold ?out|unavailable|not (available|in stock)|discontinued|ausverkauft|agotado|épuisé)$/;

export function parseBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const text = String(value).normalize('NFKC');
  return TRUE.test(text) ? true : FALSE.test(text) ? false : undefined;
}

/** Whether an item can be ordered, from a yes or no, a stock status or a quantity. */
export function parseAvailability(value: string | number | boolean): boolean | undefined {
  const text = String(value)
    .toLowerCase()
    .replace(/^https?:\/\/schema\.org\//, '')
    .replace(/(?<=[a-z])[\s_-]+/g, ' ');
  if (/^-?\d+([.,]\d+)?$/.test(text)) return Number(text.replace(',', '.')) > 0;
  return parseBoolean(value) ?? (IN_STOCK.test(text) ? true : OUT_OF_STOCK.test(text) ? false : undefined);
}
