// Scripts take their data as parameters, so each is compiled once and no user's text becomes code.
import jsep from 'jsep';
import { compileScript, pathOf, hasEffect } from '../../../engine/index.js';
import { INDEXED, resolveField } from '../../../wire/field-path.js';
import { FILTER_EXCLUDE } from '../../../wire/filter-types.js';
import type { CheckedFilter } from '../../../wire/read-filter.js';
import type { ScriptSource } from '../../../wire/read-ranking.js';
import { NEXT_PART, NEXT_VALUE } from '../document.js';
import { fieldOf } from '../mapping.js';

/** `groupsOf` gives a field's numbers in each object that passes the filters, as `numbersByObject` does. */
export const OBJECT_FUNCTIONS = `
  List partsAt(String row, String path, int part) {
    List found = [];
    for (String value : row.splitOnToken('${NEXT_VALUE}'))
      if (value.startsWith(path + '${NEXT_PART}')) found.add(value.splitOnToken('${NEXT_PART}')[part]);
    return found;
  }
  List numbersAt(String row, String path) {
    List found = [];
    for (String part : partsAt(row, path, 2)) if (!part.isEmpty()) found.add(Double.parseDouble(part));
    return found;
  }
  boolean passes(String row, Map filter) {
    int matched = 0;
    List ids = partsAt(row, filter.field, 1);
    for (def wanted : filter.wanted) {
      boolean holds = wanted instanceof String ? ids.contains(wanted) : wanted.from == null && wanted.to == null;
      if (!(wanted instanceof String)) for (double number : numbersAt(row, filter.field))
        if ((wanted.from == null || number >= wanted.from)
          && (wanted.to == null || number < wanted.to || (wanted.includesTo && number == wanted.to))) holds = true;
      if (holds) matched++;
    }
    return filter.type == 16 ? matched == 0 : filter.type == 8 ? matched > 0 : matched == filter.wanted.size();
  }
  List groupsOf(Map doc, Map params) {
    List groups = [];
    if (!doc.containsKey(params.objects) || doc[params.objects].size() == 0) {
      List numbers = [];
      if (doc.containsKey(params.numbers)) for (double number : doc[params.numbers]) numbers.add(number);
      groups.add(numbers);
      return groups;
    }
    for (String row : doc[params.objects]) {
      boolean isKept = true;
      for (Map filter : params.filters) if (!passes(row, filter)) isKept = false;
      if (isKept) groups.add(numbersAt(row, params.path));
    }
    return groups;
  }
  double reduce(List values, String mode) {
    Collections.sort(values);
    int size = values.size();
    if (mode == 'min') return values[0];
    if (mode == 'max') return values[size - 1];
    if (mode == 'median') return (values[(size - 1) / 2] + values[size / 2]) / 2;
    double total = mode == 'multiply' ? 1 : 0;
    for (double value : values) total = mode == 'multiply' ? total * value : total + value;
    return mode == 'avg' ? total / size : total;
  }`;

const topOf = (path: string) =>
  INDEXED +
  path
    .slice(INDEXED.length)
    .split('.')[0]!
    .replace(/_(id|data)$/, '');

/** The parameters of `groupsOf`, and the filters that must hold for the item as a whole. */
export function chooseObjects(
  path: string,
  filters: readonly CheckedFilter[],
  objectFields: readonly string[],
) {
  const top = topOf(path);
  const isAlongside = (filter: CheckedFilter) =>
    objectFields.includes(top) && ['field', 'range'].includes(filter.kind) && topOf(filter.field) === top;
  const alongside = filters.filter(hasEffect).filter(isAlongside);
  const toParams = (filter: CheckedFilter) => ({
    field: filter.field,
    type: filter.applicationType,
    wanted: filter.kind === 'range' ? filter.intervals : filter.values,
  });
  return {
    params: {
      path,
      objects: fieldOf('objects', top),
      numbers: fieldOf('numbers', path),
      filters: alongside.map(toParams),
    },
    // An item may have an excluded object and also one that counts.
    itemFilters: filters.filter(
      (filter) => !isAlongside(filter) || filter.applicationType !== FILTER_EXCLUDE,
    ),
  };
}

const VALUE_FUNCTIONS = `
  double num(def value) {
    if (value == null) return 0;
    if (value instanceof Boolean) return value ? 1 : 0;
    if (value instanceof Number) return value;
    try { return Double.parseDouble(value); } catch (NumberFormatException notANumber) { return Double.NaN; }
  }
  boolean truth(def value) {
    return value instanceof String ? !value.isEmpty() : num(value) != 0 && !Double.isNaN(num(value));
  }
  double order(def a, def b) { return a instanceof String && b instanceof String ? a.compareTo(b) : num(a) - num(b); }
  boolean same(def a, def b) {
    if (a == null || b == null) return a == b;
    return a instanceof Number || b instanceof Number ? num(a) == num(b) : a.toString() == b.toString();
  }
  def add(def a, def b) { if (a instanceof String || b instanceof String) return '' + a + b; return num(a) + num(b); }
  def choose(boolean test, def a, def b) { return test ? a : b; }
  int count(Map doc, String field) { return doc.containsKey(field) ? doc[field].size() : 0; }
  def first(Map doc, String numbers, String ids) {
    if (count(doc, numbers) > 0) return doc[numbers].value;
    if (count(doc, ids) == 0) return 0;
    def id = doc[ids].value;
    if (id == 'true' || id == 'false') return id == 'true';
    return id;
  }`;

function toBinary(operator: string, a: string, b: string): string {
  if (operator === '+') return `add(${a}, ${b})`;
  if (operator === '==' || operator === '!=') return `(same(${a}, ${b}) ${operator} true)`;
  if (operator === '&&' || operator === '||') return `(truth(${a}) ${operator} truth(${b}))`;
  return /^[<>]/.test(operator) ? `(order(${a}, ${b}) ${operator} 0)` : `(num(${a}) ${operator} num(${b}))`;
}

/** A script of Aisle's subset as Painless that leaves its number in `value`. */
export function toPainless(script: ScriptSource): { source: string; given: unknown[] } {
  // The engine's compiler refuses whatever is outside the subset, so only known names and operators are left.
  compileScript(script, {
    doc: () => () => [],
    variable: (path) => (path.join('.') === '_score' ? () => 0 : undefined),
  });
  const given: unknown[] = [];
  const param = (value: unknown) => `params.given[${given.push(value) - 1}]`;
  const field = (view: 'ids' | 'numbers', name = '') => param(fieldOf(view, resolveField(name)));
  function write(expression: jsep.Expression): string {
    const node = expression as jsep.CoreExpression;
    switch (node.type) {
      case 'Literal':
        return param(node.value);
      case 'UnaryExpression':
        return `(${node.operator}${node.operator === '!' ? 'truth' : 'num'}(${write(node.argument)}))`;
      case 'BinaryExpression':
        return toBinary(node.operator, write(node.left), write(node.right));
      case 'ConditionalExpression':
        return `choose(truth(${write(node.test)}), ${write(node.consequent)}, ${write(node.alternate)})`;
      case 'CallExpression': {
        const path = pathOf(node.callee)!;
        if (path[0] === 'doc') return `count(doc, ${field('ids', path[1])})`;
        return `${path.join('.')}(${node.arguments.map((one) => `num(${write(one)})`).join(', ')})`;
      }
      default: {
        const [root, name] = pathOf(node)!;
        return root === 'doc' ? `first(doc, ${field('numbers', name)}, ${field('ids', name)})` : '_score';
      }
    }
  }
  return { source: `${VALUE_FUNCTIONS} double value = num(${write(jsep(script.source))});`, given };
}
