import type { Command } from 'commander';
import { nameKey } from '../../catalog/columns/names.js';
import { parseBoolean } from '../../catalog/values/booleans.js';
import { getOwn, type Json, type JsonObject } from '../../wire/json.js';
import type { Profile } from '../../wire/profile.js';
import { readProfileQuery, toCounts } from '../../state/profile-query.js';
import { boundsRequest, listRequest } from '../../state/requests.js';
import { search } from '../../state/search.js';
import { filterKey, isOwnKey, parseFilterKey } from '../../state/url.js';
import { getField, isRanged } from '../../state/values.js';
import type { Context } from '../context.js';
import { createIndex } from '../create-index.js';
import { loadMerchandising } from '../merchandising.js';
import { printJson, printLines, Progress } from '../output.js';
import { toJsonReport } from '../query/json-report.js';
import { formatReport } from '../query/text-report.js';
import {
  collect,
  readSettings,
  warnOfKeys,
  splitPair,
  withCatalogFlags,
  type CatalogFlags,
} from '../settings.js';
import { readSource, refuseOtherView, warnOfProblems, type Source } from '../source.js';
import { openForSearch } from '../split/search-split.js';

interface QueryFlags extends CatalogFlags {
  filter?: string[];
  facet?: string[];
  sort?: string;
  count?: string;
  page?: string;
  explain?: boolean;
}

type Described = Pick<Source, 'profile' | 'columns'>;

/** The field that a name means: its own name in any case and spacing, or that of the column it came from. */
function resolveName(name: string, { profile, columns }: Described): string {
  if (getField(profile, name)) return name;
  const isSame = (other: string) => nameKey(other) === nameKey(name);
  return (
    Object.keys(profile.fields).find(isSame) ?? columns.find((column) => isSame(column.name))?.field ?? name
  );
}

function parseSortFlag(text: string, source: Described): JsonObject {
  const [, field = text, order] = /^(.*):([^:]*)$/.exec(text) ?? [];
  return { field: field === 'relevance' ? 'score' : resolveName(field, source), order };
}

/** The flags as the body of a profile query, which checks them as strictly as the server does. */
function toBody(text: string, pairs: [string, string][], flags: QueryFlags, source: Described): JsonObject {
  const body = new Map<string, Json | undefined>(
    Object.entries({ q: text, count: flags.count, page: flags.page }),
  );
  if (flags.sort !== undefined) body.set('sort', parseSortFlag(flags.sort, source));
  for (const [key, value] of pairs) {
    if (value === '') throw new Error(`--filter ${key}= has no value.`);
    if (isOwnKey(key, undefined)) {
      body.set(key, key === 'sort' ? parseSortFlag(value, source) : value);
      continue;
    }
    const { field: given, side } = parseFilterKey(key);
    const field = resolveName(given, source);
    const toggled = getField(source.profile, field)?.kind === 'toggle' ? parseBoolean(value) : undefined;
    const name = filterKey(field, side);
    body.set(name, [...((body.get(name) as Json[] | undefined) ?? []), String(toggled ?? value)]);
  }
  return Object.fromEntries(body);
}

function requestCounts(name: string, profile: Profile) {
  const field = getField(profile, name);
  if (!field)
    throw new Error(
      `"${name}" is not a field to count. The fields are: ${Object.keys(profile.fields).join(', ')}.`,
    );
  return isRanged(field) ? boundsRequest(name, field) : listRequest(name, field, { selected: [], limit: 0 });
}

async function query(path: string, text: string, flags: QueryFlags, context: Context): Promise<void> {
  const pairs = (flags.filter ?? []).map((pair) => splitPair('--filter', pair, 'brand=Norvik'));
  const settings = await readSettings({
    ...flags,
    site: flags.site ?? pairs.find(([key]) => key === 'site')?.[1],
  });
  warnOfKeys(settings, context);
  const progress = new Progress(context.stderr);
  const source =
    (await openForSearch(path, settings)) ?? (await readSource(path, settings, context, progress));
  refuseOtherView(source, flags);
  warnOfProblems(source, context);
  // The site has already picked which view was read.
  const profile = { ...source.profile, sites: undefined };
  const state = readProfileQuery(profile, toBody(text, pairs, flags, source));
  if (state.area && !profile.located)
    throw new Error(`${path} has no coordinates, so it cannot be filtered by area.`);

  const asked = [
    ...Object.keys(state.filters),
    ...(flags.facet ?? []).map((name) => resolveName(name, source)),
  ];
  const facets = [...new Set([...profile.facets.filter((name) => getField(profile, name)), ...asked])];
  const requests = new Map(facets.map((name) => [name, requestCounts(name, profile)]));
  const repository =
    'listItems' in source ? await createIndex([source], settings, progress) : source.repository;
  await loadMerchandising({ campaigns: settings.merchandising.campaigns }, repository);
  const needs = { aggregations: [...requests.values()], explain: flags.explain };
  const found = await search(repository, profile, state, needs);
  // A storefront shows the last page instead, which a script that pages to the end would never leave.
  const answer = found.page < state.page ? { ...found, items: [], closeMatches: [] } : found;
  const counts = new Map(
    [...requests].map(([name, request]) => [name, toCounts(getOwn(answer.aggregations, request.name))]),
  );
  const report = { answer, profile, counts, isExplained: flags.explain ?? false };
  if (flags.json) printJson(context.stdout, toJsonReport(report));
  else printLines(context.stdout, formatReport(report, context.stdout));
}

export function addQuery(program: Command, context: Context): void {
  const command = program
    .command('query')
    .description('search a catalog as its storefront would')
    .argument('<catalog>', 'a catalog, snapshot or split index, or - for standard input')
    .argument('[text...]', 'what to search for; nothing matches everything')
    .option(
      '-f, --filter <key=value>',
      'as in the URL: brand=Norvik, price=10..30, not.color=Red, area=near:48.8,2.3,5km (repeatable)',
      collect,
    )
    .option('-s, --sort <field:order>', 'as in price:asc, or distance with area=near:…')
    .option('-n, --count <number>', 'results on a page')
    .option('--page <number>', 'the page to show, from 1')
    .option('--facet <field>', 'also count the values of this field (repeatable)', collect)
    .option('--explain', 'show how the text was understood, and why each result ranks where it does')
    .addHelpText(
      'after',
      '\nExample:\n  aisle query products.csv "red coat" --filter price=10..30 --sort price:asc --json',
    );
  withCatalogFlags(command).action((path: string, words: string[], flags: QueryFlags) =>
    query(path, words.join(' '), flags, context),
  );
}
