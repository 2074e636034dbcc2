import type { FacetItem } from './option.js';

export type FacetOrder = 'count' | 'name' | 'size';

/** `2XS` is -3, `M` is 0, `X-Large` is 2. Undefined for any other size. */
function rankSize(label: string): number | undefined {
  const short = label
    .toLowerCase()
    .replace(/extra/g, 'x')
    .replace(/(s)mall|(m)edium|(l)arge|[\s-]/g, '$1$2$3');
  // A double size such as S/M lies just after its first half.
  const [, times, extras = '', letter, second] = /^(\d)?(x*)([sml])(\/.+)?$/.exec(short) ?? [];
  if (!letter || (times && !extras)) return undefined;
  return ('sml'.indexOf(letter) - 1) * (1 + Number(times ?? extras.length)) + (second ? 0.5 : 0);
}

/** Letter sizes, then numbers by value (9.5 before 10), then the rest. */
function sizeKey(label: string): [group: number, rank: number] {
  const rank = rankSize(label);
  if (rank !== undefined) return [0, rank];
  const number = parseFloat(label.replace(',', '.'));
  return Number.isNaN(number) ? [2, 0] : [1, number];
}

export function sortItems<Item extends FacetItem>(items: Item[], order: FacetOrder, locale: string): Item[] {
  // Ties fall as in the engine, so that a longer list begins with the shorter one.
  if (order === 'count') return items.sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));
  const collator = new Intl.Collator(locale, { numeric: true });
  const keys = new Map(items.map((item) => [item, order === 'size' ? sizeKey(item.label) : undefined]));
  return items.sort((a, b) => {
    const [groupA = 0, rankA = 0] = keys.get(a) ?? [];
    const [groupB = 0, rankB = 0] = keys.get(b) ?? [];
    return groupA - groupB || rankA - rankB || collator.compare(a.label, b.label);
  });
}
