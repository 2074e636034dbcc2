import { formatBytes, formatCount, plural } from '../output.js';
import type { SplitReport } from './write-split.js';

/** What a build did to its folder. */
export function describeChanges(report: SplitReport): string[] {
  const { files, written, writtenBytes, kept, removed, crowdedOut, oldHeads } = report;
  return [
    `  ${formatCount(written)} written (${formatBytes(writtenBytes)}), ${formatCount(files - written)} unchanged, ${formatCount(kept)} kept for pages that are still open, ${formatCount(removed)} removed.`,
    ...(crowdedOut > 0
      ? [`  --max-files left no room for ${plural(crowdedOut, 'file')} of the previous build.`]
      : []),
    ...oldHeads.map((name) => `  ${name} still holds the previous build, until the next change removes it.`),
  ];
}

export function describeSplit(report: SplitReport, items: number): string[] {
  return [
    `Wrote ${report.head}: ${plural(items, 'item')} in ${plural(report.files, 'file')}, ${formatBytes(report.bytes)}.`,
    ...describeChanges(report),
    `Publish the whole folder, and give that file's URL as the catalog.`,
  ];
}
