import type { ItemJson } from '../../wire/types.js';

const COMPARISONS = 2000;

function titleWords({
  indexed_metadata: indexed,
  metadata,
  searchable_metadata: searchable,
}: ItemJson): string[] {
  const title = indexed?.title ?? metadata?.title ?? searchable?.title ?? metadata?.name ?? searchable?.name;
  return (
    (typeof title === 'string' &&
      title
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.slice(0, 20)) ||
    []
  );
}

function likeness(words: string[], others: string[]): number {
  return (
    words.filter((word) => others.includes(word)).length / Math.max(1, Math.min(words.length, others.length))
  );
}

/**
 * Whether `group` joins the variants of a product, and is not a label such as "Dairy" or "Group A".
 * Variants have titles more like each other's than like those of another group.
 */
export function holdsVariants(items: readonly ItemJson[]): boolean {
  const firstTitles = new Map<unknown, { words: string[]; neighbour: string[] }>();
  let latest: string[] = [];
  let alike = 0;
  let unlike = 0;
  for (const item of items) {
    const group = item.indexed_metadata?.group;
    if (group === undefined) continue;
    const words = titleWords(item);
    const first = firstTitles.get(group);
    if (!first) {
      firstTitles.set(group, { words, neighbour: latest });
      latest = words;
      continue;
    }
    const within = likeness(words, first.words);
    if (within === 1 || (within >= 0.3 && within > likeness(words, first.neighbour))) alike++;
    else unlike++;
    if (alike + unlike === COMPARISONS) break;
  }
  return alike > unlike * 3;
}
