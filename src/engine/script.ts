// The subset of Painless that sorts, score strategies and changes use. jsep parses it; nothing is evaluated as code.
import jsep from 'jsep';
import { InvalidFormatError } from '../wire/errors.js';
import { resolveField } from '../wire/field-path.js';
import type { Json } from '../wire/json.js';
import { LIMITS } from '../wire/limits.js';
import type { ScriptSource } from '../wire/read-ranking.js';

export type Script<Context> = (context: Context) => Json;

/** What the names in a script stand for. */
export interface Scope<Context> {
  /** The values of `doc['path']`. */
  doc(path: string): (context: Context) => readonly Json[];
  /** A bare name or path, such as `_score` or `element.id`. Undefined when there is no such thing here. */
  variable(path: string[]): Script<Context> | undefined;
}

const toNumber = (value: Json) => (typeof value === 'object' && value !== null ? NaN : Number(value));

function isEqual(a: Json, b: Json): boolean {
  if (typeof a === 'object' || typeof b === 'object') return JSON.stringify(a) === JSON.stringify(b);
  // Ids are numbers in one catalog and text in the next.
  return String(a) === String(b);
}

function compare(a: Json, b: Json): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : Number(a > b);
  return toNumber(a) - toNumber(b);
}

const asText = (value: Json) => (typeof value === 'object' ? JSON.stringify(value) : String(value));

const BINARY = new Map<string, (a: Json, b: Json) => Json>([
  [
    '+',
    (a, b) =>
      typeof a === 'string' || typeof b === 'string'
        ? asText(a ?? '') + asText(b ?? '')
        : toNumber(a) + toNumber(b),
  ],
  ['-', (a, b) => toNumber(a) - toNumber(b)],
  ['*', (a, b) => toNumber(a) * toNumber(b)],
  ['/', (a, b) => toNumber(a) / toNumber(b)],
  ['%', (a, b) => toNumber(a) % toNumber(b)],
  ['==', isEqual],
  ['!=', (a, b) => !isEqual(a, b)],
  ['<', (a, b) => compare(a, b) < 0],
  ['<=', (a, b) => compare(a, b) <= 0],
  ['>', (a, b) => compare(a, b) > 0],
  ['>=', (a, b) => compare(a, b) >= 0],
  ['&&', (a, b) => Boolean(a) && Boolean(b)],
  ['||', (a, b) => Boolean(a) || Boolean(b)],
]);

const UNARY = new Map<string, (value: Json) => Json>([
  ['-', (value) => -toNumber(value)],
  ['+', toNumber],
  ['!', (value) => !value],
]);

const MATH = new Map<string, (...numbers: number[]) => number>([
  ['Math.log', Math.log],
  ['Math.sqrt', Math.sqrt],
  ['Math.pow', Math.pow],
  ['Math.min', Math.min],
  ['Math.max', Math.max],
  ['Math.abs', Math.abs],
]);

type Node = jsep.CoreExpression;

/** The names in `a.b['c']`, or undefined when a node is no such path. */
export function pathOf(expression: jsep.Expression): string[] | undefined {
  const node = expression as Node;
  if (node.type === 'Identifier') return [node.name];
  if (node.type !== 'MemberExpression') return undefined;
  const start = pathOf(node.object);
  const property = node.property as Node;
  if (!node.computed && property.type === 'Identifier') return start && [...start, property.name];
  const isNamed = property.type === 'Literal' && typeof property.value === 'string';
  return isNamed && start ? [...start, property.value as string] : undefined;
}

function checkNesting(source: string): void {
  let depth = 0;
  for (const character of source.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, '')) {
    depth += Number('(['.includes(character)) - Number(')]'.includes(character));
    if (depth > LIMITS.nesting) throw new Error(`its brackets nest more than ${LIMITS.nesting} deep`);
  }
}

function compileCall<Context>(node: jsep.CallExpression, scope: Scope<Context>): Script<Context> {
  const path = pathOf(node.callee) ?? [];
  const [root, field, method] = path;
  if (root === 'doc' && field && method === 'size' && path.length === 3 && node.arguments.length === 0) {
    const values = scope.doc(resolveField(field));
    return (context) => values(context).length;
  }
  const name = path.join('.');
  const math = MATH.get(name);
  if (!math) throw new Error(`${name || 'that'} is not a function that scripts may call`);
  if (node.arguments.length !== math.length) throw new Error(`${name} takes ${math.length} argument(s)`);
  const args = node.arguments.map((argument) => compileNode(argument, scope));
  return (context) => math(...args.map((argument) => toNumber(argument(context))));
}

function compilePath<Context>(node: Node, scope: Scope<Context>): Script<Context> {
  const path = pathOf(node) ?? [];
  const [root, field, property] = path;
  if (root === 'doc' && field && property === 'value' && path.length === 3) {
    const values = scope.doc(resolveField(field));
    return (context) => values(context)[0] ?? 0;
  }
  const variable = scope.variable(path);
  if (!variable) throw new Error(`${path.join('.') || 'that kind of lookup'} is not available here`);
  return variable;
}

function compileNode<Context>(expression: jsep.Expression, scope: Scope<Context>): Script<Context> {
  const node = expression as Node;
  switch (node.type) {
    case 'Literal':
      return () => node.value as Json;
    case 'Identifier':
    case 'MemberExpression':
      return compilePath(node, scope);
    case 'CallExpression':
      return compileCall(node, scope);
    case 'UnaryExpression': {
      const apply = UNARY.get(node.operator);
      if (!apply) throw new Error(`the operator ${node.operator} is not supported`);
      const argument = compileNode(node.argument, scope);
      return (context) => apply(argument(context));
    }
    case 'BinaryExpression': {
      const apply = BINARY.get(node.operator);
      if (!apply) throw new Error(`the operator ${node.operator} is not supported`);
      const [left, right] = [compileNode(node.left, scope), compileNode(node.right, scope)];
      return (context) => apply(left(context), right(context));
    }
    case 'ConditionalExpression': {
      const test = compileNode(node.test, scope);
      const [whenTrue, whenFalse] = [compileNode(node.consequent, scope), compileNode(node.alternate, scope)];
      return (context) => (test(context) ? whenTrue(context) : whenFalse(context));
    }
    default:
      throw new Error('it must be a single expression of numbers, texts, fields and operators');
  }
}

export function compileScript<Context>(
  { source, key }: ScriptSource,
  scope: Scope<Context>,
): Script<Context> {
  try {
    checkNesting(source);
    return compileNode(jsep(source), scope);
  } catch (error) {
    throw new InvalidFormatError(`${key} is not a valid script: ${(error as Error).message}.`);
  }
}
