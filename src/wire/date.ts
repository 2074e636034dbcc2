export const DAY_MS = 86_400_000;

const ISO_DATE =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s?(?:Z|([+-])(\d\d):?(\d\d)?)?)?$/i;

/** Epoch milliseconds of an ISO 8601 date, in UTC when it names no zone. NaN for anything else. */
export function parseInstant(text: string): number {
  const parts = ISO_DATE.exec(text);
  if (!parts) return NaN;
  const part = (index: number) => Number(parts[index] ?? 0);
  const date = new Date(0);
  date.setUTCFullYear(part(1), part(2) - 1, part(3));
  // Date would roll 31 February over into March.
  if (date.getUTCMonth() !== part(2) - 1 || part(4) > 24 || part(5) > 59 || part(6) > 60) return NaN;
  const zoneMinutes = (parts[8] === '-' ? -1 : 1) * (part(9) * 60 + part(10));
  const milliseconds = Number((parts[7] ?? '').padEnd(3, '0').slice(0, 3));
  return date.setUTCHours(part(4), part(5) - zoneMinutes, part(6), milliseconds);
}
