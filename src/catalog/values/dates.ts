export type DateOrder = 'dmy' | 'mdy';

export interface WrittenDate {
  /** ISO 8601, with the day taken first where the text allows both orders. */
  value: string;
  /** Set when the text allows both: the date with the month first. */
  monthFirstValue?: string;
  /** The order that the text proves. */
  order?: DateOrder;
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const TIME =
  /(?:T|,?\s+(?:at\s+)?)(\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)?\s*([ap]m)?\s*(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
// With dots or dashes a short year needs padded parts or is left alone: 1.2.10 is a version, 8-10-12 sizes.
const YEAR_LAST =
  /^(?:(\d\d?)\/(\d\d?)\/(\d{4}|\d\d)|(\d\d?)[-.] ?(\d\d?)[-.] ?(\d{4})|(\d\d)\.(\d\d)\.(\d\d))$/;
const DAY_AND_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[\s/-]*([a-z]{3,9})\.?,?[\s/-]*(\d{4}|\d\d)$/i;
const NAME_AND_DAY = /^([a-z]{3,9})\.?[\s-]+(\d\d?)(?:st|nd|rd|th)?,?[\s-]+(\d{4})$/i;

const pad = (value: number | string) => String(value).padStart(2, '0');

function isoDay(yearText = '', monthText = '', dayText = ''): string | undefined {
  const shortYear = Number(yearText);
  const year = yearText.length > 2 ? shortYear : shortYear + (shortYear < 69 ? 2000 : 1900);
  const month = Number(monthText) || MONTHS.findIndex((name) => name.startsWith(monthText.toLowerCase())) + 1;
  const date = new Date(Date.UTC(year, month - 1, Number(dayText)));
  const isReal = date.getUTCMonth() === month - 1 && date.getUTCFullYear() === year;
  return isReal ? date.toISOString().slice(0, 10) : undefined;
}

function isoTime([, hours, minutes, seconds = '00', fraction = '', half, zone = '']: RegExpExecArray) {
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (hour > 23 || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const offset = /^[+-]/.test(zone)
    ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`
    : zone && 'Z';
  const time = `T${pad(hour)}:${minutes}:${seconds}${fraction.slice(0, 4)}${offset}`;
  // Spreadsheets add midnight to plain dates.
  return time === 'T00:00:00' ? '' : time;
}

function parseDay(text: string): WrittenDate | undefined {
  let match: RegExpExecArray | null;
  let value: string | undefined;
  if ((match = YEAR_FIRST.exec(text))) value = isoDay(match[1], match[3], match[4]);
  else if ((match = DAY_AND_NAME.exec(text))) value = isoDay(match[3], match[2], match[1]);
  else if ((match = NAME_AND_DAY.exec(text))) value = isoDay(match[3], match[1], match[2]);
  else if ((match = YEAR_LAST.exec(text))) {
    const [first, second, year] = match.slice(1).filter(Boolean);
    const [dayFirst, monthFirst] = [isoDay(year, second, first), isoDay(year, first, second)];
    if (!dayFirst) return monthFirst ? { value: monthFirst, order: 'mdy' } : undefined;
    if (!monthFirst) return { value: dayFirst, order: 'dmy' };
    // Nobody writes the month first with dots.
    if (dayFirst !== monthFirst && !text.includes('.'))
      return { value: dayFirst, monthFirstValue: monthFirst };
    value = dayFirst;
  }
  return value === undefined ? undefined : { value };
}

/** The day that a spreadsheet shows as a count, such as 46085, once its cell has lost its format. */
export function parseSerialDate(text: string): WrittenDate | undefined {
  if (!/^[2-5]\d{4}$/.test(text)) return undefined;
  return { value: new Date(Date.UTC(1899, 11, 30 + Number(text))).toISOString().slice(0, 10) };
}

/** Reads a date as people write it: `2026-03-04`, `04/03/26`, `4 Mar 2026`, `March 4, 2026 2:30 PM`. */
export function parseDate(text: string): WrittenDate | undefined {
  if (text.length < 6 || text.length > 60) return undefined;
  const clock = TIME.exec(text);
  const time = clock ? isoTime(clock) : '';
  const day = parseDay(text.slice(0, clock?.index).replace(WEEKDAY, ''));
  if (!day || time === undefined) return undefined;
  return {
    ...day,
    value: day.value + time,
    monthFirstValue: day.monthFirstValue && day.monthFirstValue + time,
  };
}
