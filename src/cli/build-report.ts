import type { Context } from './context.js';
import { oneLine, printLines } from './output.js';
import { formatSection, listLeftOut } from './publication.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';
import { findWarnings } from './warnings.js';

export interface BuildReport {
  /** The fields that the items have. */
  published: string[];
  /** What is private or restricted, in a few words each. */
  leftOut: string[];
  /** All that is left out, in sentences that name any flag that keeps it. */
  leftOutDetails: string[];
  warnings: string[];
}

async function listFields(sources: Source[]): Promise<string[]> {
  const names = new Set(['id']);
  for (const source of sources) {
    for (const item of await source.listItems()) {
      const { metadata, indexed_metadata, searchable_metadata, coordinate } = item.toArray();
      for (const fields of [indexed_metadata, metadata, searchable_metadata])
        for (const name in fields) names.add(name);
      if (coordinate) names.add('coordinate');
    }
  }
  return [...names];
}

/** What a build of these sources publishes and leaves out, and all that `check` would warn of. */
export async function reviewBuild(sources: [Source, ...Source[]], settings: Settings): Promise<BuildReport> {
  const warnings = [...settings.keyWarnings];
  for (const [at, source] of sources.entries())
    warnings.push(...(await findWarnings(source, settings, at > 0)).all);
  const { sites = [] } = sources[0].profile;
  if (sites.length > 0 && settings.catalogOptions.site === undefined) {
    warnings.push(
      `The feed has sites (${sites.join(', ')}), and this index holds what they share. Build one for each with --site.`,
    );
  }
  return {
    published: await listFields(sources),
    leftOut: [
      ...new Set(sources.flatMap(({ privateData }) => privateData)),
      ...settings.restrictedFields.map((name) => `the field "${name}"`),
    ],
    leftOutDetails: listLeftOut(sources, settings),
    warnings: [...new Set(warnings)],
  };
}

export function printWarnings({ warnings }: BuildReport, { stderr }: Context): void {
  printLines(stderr, formatSection('Warnings', warnings));
}

export function formatPublication({ published, leftOutDetails }: BuildReport): string[] {
  return [oneLine(`Published: ${published.join(', ')}.`), ...formatSection('Left out', leftOutDetails)];
}
