/** One test of a record, as the `filters` grammar and the array forms both give it. */
export type Condition = { attribute: string; isNegated: boolean; score?: number } & (
  | { kind: 'facet' | 'tag'; value: string }
  | { kind: 'numeric'; operator: Operator; value: number }
  | { kind: 'numeric'; operator: 'TO'; value: number; upTo: number }
);

export type Operator = '<' | '<=' | '=' | '!=' | '>=' | '>';

/** The outer list is AND, and the inner lists are OR. */
export type Conditions = Condition[][];

export const TAGS = '_tags';

export const isNumber = (text: string): boolean =>
  /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
