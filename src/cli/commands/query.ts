import type { Command } from 'commander';
import { nameKey } from '../../catalog/columns/names.js';
import { parseBoolean } from '../../catalog/values/booleans.js';
import { getOwn, isObject, mapValues, type Json, type JsonObject } from '../../wire/json.js';
import type { Profile } from '../../wire/profile.js';
import type { ItemJson } from '../../wire/types.js';
import { getTexts, toHit } from '../../state/hit.js';
import { readProfileQuery, toCounts } from '../../state/profile-query.js';
import { boundsRequest, listRequest } from '../../state/requests.js';
import { search } from '../../state/search.js';
import { filterKey, isOwnKey, parseFilterKey } from '../../state/url.js';
import { getField, isRanged } from '../../state/values.js';
import type { Context } from '../context.js';
import { createIndex } from '../create-index.js';
import { loadMerchandising } from '../merchandising.js';
import { formatCount, formatTable, oneLine, plural, printJson, printLines, Progress } from '../output.js';
import { collect, readSettings, splitPair, withCatalogFlags, type CatalogFlags } from '../settings.js';
import { readSource, refuseOtherView, warnOfProblems, type Source } from '../source.js';

interface QueryFlags extends CatalogFlags {
  filter?: string[];
  facet?: string[];
  sort?: string;
  count?: string;
  page?: string;
}

type Counts = Record<string, number>;

const VALUES_SHOWN = 6;

/** The field that a name means: its own name in any case and spacing, or that of the column it came from. */
function resolveName(name: string, { profile, columns }: Source): string {
  if (getField(profile, name)) return name;
  const isSame = (other: string) => nameKey(other) === nameKey(name);
  return (
    Object.keys(profile.fields).find(isSame) ?? columns.find((column) => isSame(column.name))?.field ?? name
  );
}

function parseSortFlag(text: string, source: Source): JsonObject {
  const [, field = text, order] = /^(.*):([^:]*)$/.exec(text) ?? [];
  return { field: field === 'relevance' ? 'score' : resolveName(field, source), order };
}

/** The flags as the body of a profile query, which checks them as strictly as the server does. */
function toBody(text: string, pairs: [string, string][], flags: QueryFlags, source: Source): JsonObject {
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

/** An item's fields side by side, with a tree's nodes as the paths that filter by them. */
function toEntry(item: ItemJson): JsonObject {
  const { id, title, coordinate, distance } = toHit(item);
  const toPath = (value: Json) =>
    isObject(value) && value.level !== undefined ? (value.id ?? value) : value;
  const fields = mapValues({ ...item.metadata, ...item.indexed_metadata }, (value) =>
    Array.isArray(value) ? value.map(toPath) : value,
  );
  const { id: ownId, ...others } = fields;
  return {
    id,
    title,
    price: others.price,
    ...others,
    ...(coordinate && { coordinate: { ...coordinate }, distance }),
  };
}

function formatHits(items: ItemJson[], names: string[], profile: Profile, { stdout }: Context): string[] {
  const rows = items.map(toHit).map((hit) => [
    hit.id,
    hit.title,
    ...names.map((name) => {
      const value = getOwn(hit.fields, name);
      const texts = getTexts(hit, name);
      return typeof value === 'number'
        ? value
        : getField(profile, name)?.kind === 'tree'
          ? (texts.at(-1) ?? '')
          : texts.join(', ');
    }),
  ]);
  return formatTable([['id', 'title', ...names], ...rows], stdout);
}

function formatCounts(name: string, counts: Counts, profile: Profile): string[] {
  const field = getField(profile, name)!;
  const entries = Object.entries(counts).sort(([, a], [, b]) => b - a);
  if (entries.length === 0) return [];
  const end = (value = 0) => (field.kind === 'date' ? new Date(value).toISOString().slice(0, 10) : value);
  const values = entries.slice(0, VALUES_SHOWN).map(([value, count]) => `${value} (${formatCount(count)})`);
  if (entries.length > VALUES_SHOWN) values.push(`${formatCount(entries.length - VALUES_SHOWN)} more`);
  return [
    `  ${oneLine(`${name}: ${isRanged(field) ? `${end(counts.min)}..${end(counts.max)}` : values.join(', ')}`)}`,
  ];
}

async function query(path: string, text: string, flags: QueryFlags, context: Context): Promise<void> {
  const pairs = (flags.filter ?? []).map((pair) => splitPair('--filter', pair, 'brand=Norvik'));
  const settings = await readSettings({
    ...flags,
    site: flags.site ?? pairs.find(([key]) => key === 'site')?.[1],
  });
  const progress = new Progress(context.stderr);
  const source = await readSource(path, settings, context, progress);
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
  const repository = await createIndex([source], settings, progress);
  await loadMerchandising({ campaigns: settings.merchandising.campaigns }, repository);
  const answer = await search(repository, profile, state, { aggregations: [...requests.values()] });
  // A storefront shows the last page instead, which a script that pages to the end would never leave.
  const items = answer.page < state.page ? [] : answer.items;
  const counts = [...requests].map(
    ([name, request]) => [name, toCounts(getOwn(answer.aggregations, request.name))] as const,
  );
  const { total, correctedText } = answer;
  if (flags.json) {
    return printJson(context.stdout, {
      n: total,
      items: items.map(toEntry),
      aggregations: Object.fromEntries(counts),
      correctedText,
    });
  }

  const sorted = state.sort?.replace(/:\w+$/, '') ?? '';
  const names = [...new Set(['brand', 'price', sorted, ...profile.details])].filter(
    (name) => name !== 'title' && getField(profile, name),
  );
  const shown =
    items.length < total && items.length > 0
      ? `, showing ${answer.offset + 1} to ${answer.offset + items.length}`
      : '';
  printLines(context.stdout, [
    `${plural(total, 'result')}${correctedText ? ` for "${oneLine(correctedText)}", allowing for typos` : ''}${shown}`,
    ...answer.alternatives.map(
      (alternative) => `  "${oneLine(alternative.text)}" finds ${formatCount(alternative.total)}`,
    ),
    ...(items.length > 0 ? ['', ...formatHits(items, names, profile, context), ''] : []),
    ...counts.flatMap(([name, values]) => (total > 0 ? formatCounts(name, values, profile) : [])),
  ]);
}

export function addQuery(program: Command, context: Context): void {
  const command = program
    .command('query')
    .description('search a catalog as its storefront would')
    .argument('<catalog>', 'a catalog or snapshot, or - for standard input')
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
    .addHelpText(
      'after',
      '\nExample:\n  aisle query products.csv "red coat" --filter price=10..30 --sort price:asc --json',
    );
  withCatalogFlags(command).action((path: string, words: string[], flags: QueryFlags) =>
    query(path, words.join(' '), flags, context),
  );
}
