// What `check` and `build` say about a catalog as a whole, besides its bad rows.
import { looksLikeShop } from '../catalog/columns/prices.js';
import type { Item } from '../apisearch/item.js';
import { isRelativeLink } from '../wire/links.js';
import { formatCount, plural, shellWord } from './output.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';

export interface Warnings {
  all: string[];
  /** Those that are signs that the file was misread. */
  doubts: string[];
}

const FEWEST_TO_COMPARE = 3;

const shareOfRows = (count: number, items: Item[]) =>
  count === items.length ? 'Every item has' : `${formatCount(count)} of ${plural(items.length, 'item')} have`;

function doubtTitles({ columns, profile }: Source, items: Item[], { catalogOptions }: Settings): string[] {
  if (catalogOptions.mapping?.title === null) return [];
  const help = 'Name the column of names with --map title=COLUMN';
  if (columns.length > 0 && profile.fields.title && !columns.some(({ meaning }) => meaning === 'title'))
    return [
      `No column was read as the title, so titles are made from other fields. ${help}, or accept that with --map title=.`,
    ];
  const untitled = items.filter((item) => !(item.get('title') ?? item.get('name'))).length;
  return untitled * 2 > items.length ? [`${shareOfRows(untitled, items)} no title. ${help}.`] : [];
}

function doubtPrices({ columns, profile }: Source, items: Item[], { catalogOptions }: Settings): string[] {
  if (catalogOptions.mapping?.price === null) return [];
  const help = 'Name the column of prices with --map price=COLUMN';
  const column = columns.find(({ meaning }) => meaning === 'price');
  const prices = items
    .map((item) => item.get('price'))
    .filter((price) => typeof price === 'number' && price > 0);
  if (!column && prices.length === 0) {
    const hasNumbers = columns.some(({ type, meaning }) => type === 'number' && !meaning);
    return looksLikeShop(columns) || (hasNumbers && !profile.located)
      ? [`No column was read as the price. ${help}, or say that there is none with --map price=.`]
      : [];
  }
  const source = column ? ` in "${column.name}"` : '';
  const unpriced = items.length - prices.length;
  if (unpriced * 2 > items.length) return [`${shareOfRows(unpriced, items)} no price${source}. ${help}.`];
  const { group } = profile;
  const products = new Set(items.map((item) => (group && item.get(group)) ?? item)).size;
  return products >= FEWEST_TO_COMPARE && new Set(prices).size === 1 && !catalogOptions.mapping?.price
    ? [`Every price${source} is ${Number(prices[0])}. ${help}.`]
    : [];
}

function askForSettings({ columns, profile }: Source, items: Item[]): string[] {
  const relative = (field: string) =>
    items
      .map((item) => item.get(field))
      .find((address) => typeof address === 'string' && isRelativeLink(address));
  const address = relative('url') ?? relative('image');
  const id = columns.find(({ isId }) => isId);
  const unnumbered = id ? items.length - id.filled : 0;
  return [
    typeof address === 'string' &&
      `${relative('url') ? 'Links' : 'Pictures'} such as "${address.slice(0, 80)}" are relative, so they work only on the shop's own site. Give its address with --base-url.`,
    profile.fields.price &&
      !profile.currency &&
      'No currency is stated, so prices show as plain numbers. Give one with --currency, as in --currency EUR.',
    id &&
      unnumbered > 0 &&
      `"${id.name}" gives the ids, but is empty in ${plural(unnumbered, 'row')}. Those items get an id made from their title.`,
  ].filter((warning) => typeof warning === 'string');
}

/** `isUpdate` is for a later feed, whose few rows show nothing about the whole. */
export async function findWarnings(source: Source, settings: Settings, isUpdate = false): Promise<Warnings> {
  const { privateData, columns } = source;
  const items = isUpdate ? [] : await source.listItems();
  const isJudged = items.length > 0 && !source.repository;
  const doubts = isJudged
    ? [...doubtTitles(source, items, settings), ...doubtPrices(source, items, settings)]
    : [];
  const all = [
    ...doubts,
    ...(privateData.length > 0
      ? [
          `The file holds ${privateData.join('; ')}. Aisle leaves that out, so publish what "aisle build" writes and not this file.`,
        ]
      : []),
    ...columns.flatMap(({ name, warning }) =>
      warning
        ? `The column "${name}" ${warning}. If it should not be public, leave it out with --omit ${shellWord(name)}.`
        : [],
    ),
    ...(isUpdate && source.hiddenRows.some(({ ids }) => !ids)
      ? [
          `The products that ${source.path} hides stay in the index if it had them. To drop them, build from a whole export.`,
        ]
      : []),
    ...(items.length > 0 ? askForSettings(source, items) : []),
  ];
  return { all, doubts };
}
