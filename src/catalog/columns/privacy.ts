import type { Column } from '../table.js';
import { plainName } from './names.js';
import { sampleTexts } from './values.js';

const PRIVATE =
  /\b(costs?|cogs|profit|markup|wholesale|einkaufspreis|password|api key|(purchase|buying|buy|supplier|dealer|trade) price|(internal|private|admin) (notes?|comments?))\b|^((gross|net) )?margin( percent| pct)?$/;
/** What a shopper pays or compares is no secret. */
const PUBLIC_COST = /\b(shipping|delivery|postage|running|energy|living|mana|monthly|annual)\b/;
const DOUBTFUL =
  /\b(supplier|internal|private|confidential|secret|token|e ?mail|salary|commission|customer (name|phone))\b/;

/** Whether a column's name says that it is the shop's own business. Such columns are left out. */
export function isPrivateName(name: string): boolean {
  const plain = plainName(name);
  return PRIVATE.test(plain) && !PUBLIC_COST.test(plain);
}

/** Why a column that is kept deserves a second look before the catalog is published. */
export function doubtAbout(column: Column): string | undefined {
  const name = plainName(column.name);
  if (DOUBTFUL.test(name) || isPrivateName(name)) return 'may not be meant for the public';
  const marksDrafts =
    /^(status|state|visibility)$/.test(name) &&
    sampleTexts(column, 50).some((text) => /^(draft|hidden|private|archived)$/i.test(text));
  return marksDrafts ? 'marks drafts or hidden rows, which are read like any other' : undefined;
}
