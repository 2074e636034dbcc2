// filters = group {AND group}
// group   = "(" filters ")" | or
// or      = [NOT] term {OR [NOT] term}
// term    = attr op num | attr:num TO num | attr:value | [_tags:]tag, each with an optional <score=n>
import { InvalidFormatError } from '../wire/errors.js';
import { LIMITS } from '../wire/limits.js';
import { checkLimit } from '../wire/readers.js';
import { isNumber, TAGS, type Condition, type Conditions, type Operator } from './conditions.js';

export const MAX_FILTERS_LENGTH = 100_000;

interface Token {
  type: 'text' | 'quoted' | 'keyword' | 'sign' | 'operator' | 'score' | 'end';
  text: string;
  at: number;
}

const TOKEN =
  /<score=(-?\d{1,9})>|(<=|>=|!=|[<=>])|([():])|"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|((?:[^\s():<=>!"']|!(?!=))(?:[^\s():<=>!"]|!(?!=))*)/sy;

function fail(at: number, fault: string): never {
  throw new InvalidFormatError(`filters: ${fault} at position ${at}.`);
}

function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < source.length;) {
    if (/\s/.test(source[at]!)) {
      at++;
      continue;
    }
    TOKEN.lastIndex = at;
    const [all, score, operator, sign, double, single, bare] =
      TOKEN.exec(source) ?? fail(at, 'a quote is not closed');
    const quoted = (double ?? single)?.replace(/\\(["'\\])/g, '$1');
    if (quoted !== undefined) tokens.push({ type: 'quoted', text: quoted, at });
    else if (bare !== undefined)
      tokens.push({ type: /^(AND|OR|NOT|TO)$/.test(bare) ? 'keyword' : 'text', text: bare, at });
    else
      tokens.push({
        type: score ? 'score' : operator ? 'operator' : 'sign',
        text: (score ?? operator ?? sign)!,
        at,
      });
    at += all.length;
  }
  return [...tokens, { type: 'end', text: '', at: source.length }];
}

class Parser {
  #next = 0;

  constructor(private readonly tokens: Token[]) {}

  parse(): Conditions {
    const conditions = this.#and(0);
    if (this.#token.type !== 'end') this.#expected('AND, OR or the end');
    return conditions;
  }

  get #token(): Token {
    return this.tokens[this.#next]!;
  }

  #take(type: Token['type'], text?: string): Token | undefined {
    const token = this.#token;
    if (token.type !== type || (text !== undefined && token.text !== text)) return undefined;
    this.#next++;
    return token;
  }

  #expected(what: string): never {
    const { type, text, at } = this.#token;
    return fail(
      at,
      `expected ${what}, but found ${type === 'end' ? 'the end' : JSON.stringify(text.slice(0, 40))}`,
    );
  }

  #and(depth: number): Conditions {
    const conditions: Conditions = [];
    do for (const group of this.#or(depth)) conditions.push(group);
    while (this.#take('keyword', 'AND'));
    return conditions;
  }

  #or(depth: number): Conditions {
    const parts: { at: number; conditions: Conditions }[] = [];
    do parts.push({ at: this.#token.at, conditions: this.#operand(depth) });
    while (this.#take('keyword', 'OR'));
    if (parts.length === 1) return parts[0]!.conditions;
    const { kind } = parts[0]!.conditions[0]![0]!;
    for (const { at, conditions } of parts) {
      if (conditions.length > 1) fail(at, 'AND is not allowed inside OR');
      if (conditions[0]![0]!.kind !== kind) fail(at, 'OR cannot mix numeric, facet and tag filters');
    }
    return [parts.flatMap(({ conditions }) => conditions[0]!)];
  }

  #operand(depth: number): Conditions {
    const isNegated = Boolean(this.#take('keyword', 'NOT'));
    const bracket = this.#take('sign', '(');
    if (!bracket) return [[this.#term(isNegated)]];
    if (isNegated) fail(bracket.at, 'NOT cannot apply to a group');
    if (depth === LIMITS.nesting) fail(bracket.at, `brackets nest more than ${LIMITS.nesting} deep`);
    const conditions = this.#and(depth + 1);
    if (!this.#take('sign', ')')) this.#expected('AND, OR or ")"');
    return conditions;
  }

  #text(what: string): string {
    return (this.#take('text') ?? this.#take('quoted') ?? this.#expected(what)).text;
  }

  #number(): number {
    return isNumber(this.#token.text) ? Number(this.#text('a number')) : this.#expected('a number');
  }

  #term(isNegated: boolean): Condition {
    const condition = this.#test({ attribute: this.#text('a filter'), isNegated });
    const score = this.#take('score');
    return score ? { ...condition, score: Number(score.text) } : condition;
  }

  #test(start: { attribute: string; isNegated: boolean }): Condition {
    const operator = this.#take('operator')?.text as Operator | undefined;
    if (operator) return { ...start, kind: 'numeric', operator, value: this.#number() };
    if (!this.#take('sign', ':')) return { ...start, kind: 'tag', attribute: TAGS, value: start.attribute };
    const after = this.tokens[this.#next + 1];
    if (after?.type !== 'keyword' || after.text !== 'TO')
      return { ...start, kind: start.attribute === TAGS ? 'tag' : 'facet', value: this.#text('a value') };
    const value = this.#number();
    this.#next++;
    return { ...start, kind: 'numeric', operator: 'TO', value, upTo: this.#number() };
  }
}

/** Reads a `filters` string. A fault is reported with its position, from 0. */
export function parseFilters(source: string): Conditions {
  checkLimit('filters', source.length, MAX_FILTERS_LENGTH, 'characters');
  return source.trim() === '' ? [] : new Parser(tokenize(source)).parse();
}
