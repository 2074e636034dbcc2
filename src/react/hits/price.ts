import type { Profile } from '../../wire/profile.js';
import { getTexts, type Hit } from '../../state/hit.js';
import { getField } from '../../state/values.js';
import { formatNumber } from '../labels/format.js';
import type { Translator } from '../labels/translator.js';

/** A field's lowest number, or undefined. */
export function getNumber(hit: Hit, field: string): number | undefined {
  const numbers = getTexts(hit, field).map(Number).filter(Number.isFinite);
  return numbers.length > 0 ? Math.min(...numbers) : undefined;
}

export function formatPrice(
  t: Translator,
  profile: Profile | undefined,
  hit: Hit,
  field = 'price',
): string | undefined {
  const amount = getNumber(hit, field);
  const price = { ...getField(profile, 'price'), display: 'currency' as const };
  // An item may name a currency of its own.
  const currency = getTexts(hit, 'currency').find((code) => /^[A-Z]{3}$/.test(code)) ?? price.currency;
  return amount === undefined ? undefined : formatNumber(t, profile, { ...price, currency }, amount);
}
