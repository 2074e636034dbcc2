import type { Reading } from '../reading.js';
import type { Column } from '../table.js';
import { findColumns, findMeanings, type Meanings } from './find-meanings.js';
import { isBareCost, isCostName } from './privacy.js';
import { findPrivateMoney, hasPriceAbove } from './private-money.js';
import { ColumnJudge } from './private-values.js';
import { hasDraftLikeValues } from './statuses.js';

export interface Verdicts extends Meanings {
  /** The columns that look private, each with what it seems to hold. */
  withheld: Map<Column, string>;
  /** Published columns that deserve a second look, each with why. */
  doubts: Map<Column, string>;
}

/** Sets the private columns aside and gives the rest their meanings. A column that the options name is trusted. */
export function judgeColumns(reading: Reading, candidates: Column[]): Verdicts {
  const { table, options, hints } = reading;
  const mapped = Object.values(options.mapping ?? {}).filter((name) => name !== null);
  const kept = findColumns(table.columns, options.keep);
  const trusted = new Set([...kept, ...findColumns(table.columns, mapped)]);
  const judged = candidates.filter(
    (column) => column.filled > 0 && !trusted.has(column) && !hints.get(column.name)?.isOption,
  );
  const judge = new ColumnJudge(table.columns);
  const withheld = new Map<Column, string>();
  for (const column of judged) {
    const kind = judge.privateKindOf(column);
    if (kind) withheld.set(column, kind);
  }

  const isPublic = (column: Column) => !withheld.has(column);
  const decimal = options.decimal ?? (reading.delimiter === ';' ? ',' : '.');
  for (const cost of judged.filter((column) => isPublic(column) && isBareCost(column.name))) {
    const others = judged.filter((column) => !isCostName(column.name));
    if (hasPriceAbove(table, cost, others, decimal)) withheld.set(cost, 'a cost');
  }
  const meanings = findMeanings(reading, candidates.filter(isPublic));
  const claimed = new Set(meanings.columns.values());
  const unclaimed = judged.filter((column) => !claimed.has(column));
  for (const column of unclaimed) if (isBareCost(column.name)) withheld.set(column, 'a cost');
  const price = meanings.columns.get('price');
  if (price && !reading.isShopFormat) {
    const costs = table.columns.filter((column) => column !== price && isCostName(column.name));
    const money = findPrivateMoney(table, { price, costs, others: unclaimed.filter(isPublic) }, decimal);
    for (const [column, kind] of money) withheld.set(column, kind);
  }

  const doubts = new Map<Column, string>();
  for (const column of judged.filter(isPublic)) {
    const doubt = hasDraftLikeValues(column)
      ? 'may mark drafts or hidden rows, which are read like any other'
      : judge.doubtAbout(column);
    if (doubt) doubts.set(column, doubt);
  }
  return { ...meanings, withheld, doubts };
}
