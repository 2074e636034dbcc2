import { parseInstant } from '../../wire/date.js';
import { getOwn, isObject, type Json, type JsonObject, type Scalar } from '../../wire/json.js';
import type { FacetKind } from '../../wire/profile.js';
import type { ItemJson } from '../../wire/types.js';

const SAMPLE_SIZE = 3000;
const MAX_DEPTH = 8;
const MAX_FIELDS = 2000;
const FINEST_STEP = 1e-4;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** What the items hold in one field of `indexed_metadata`. Types and extremes are exact; the rest is sampled. */
export class FieldSurvey {
  min = Infinity;
  max = -Infinity;
  step = 1;
  /** The field's values in each sampled item that has it, by the item's place. */
  readonly samples = new Map<number, Scalar[]>();
  readonly #seen = { number: 0, boolean: 0, date: 0, text: 0, node: 0 };
  #textLength = 0;
  #stepsInOne = 1;

  constructor(readonly name: string) {}

  get kind(): FacetKind {
    const { number, boolean, date, text, node } = this.#seen;
    if (node > 0) return 'tree';
    if (text > 0) return number > text * 20 ? 'range' : 'list';
    if (number + date === 0) return 'toggle';
    if (boolean + date === 0) return 'range';
    return number + boolean === 0 ? 'date' : 'list';
  }

  get isLongText(): boolean {
    return this.#textLength > this.#seen.text * 100;
  }

  add(value: Scalar, isNode: boolean, sampled: number | undefined): void {
    const seen = this.#seen;
    if (isNode) seen.node++;
    else if (typeof value === 'number') this.#addNumber(value);
    else if (typeof value === 'boolean') seen.boolean++;
    else if (seen.text === 0 && !Number.isNaN(parseInstant(value))) seen.date++;
    else {
      seen.text++;
      this.#textLength += value.length;
    }
    if (sampled === undefined) return;
    const values = this.samples.get(sampled);
    if (values) values.push(value);
    else this.samples.set(sampled, [value]);
  }

  #addNumber(value: number): void {
    this.#seen.number++;
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
    while (this.step > FINEST_STEP) {
      const steps = value * this.#stepsInOne;
      if (Math.abs(steps - Math.round(steps)) < 1e-6) break;
      this.step = 1 / (this.#stepsInOne *= 10);
    }
  }
}

export interface Survey {
  fields: Map<string, FieldSurvey>;
  sampleSize: number;
  searchable: Set<string>;
  isLocated: boolean;
  isPictured: boolean;
}

/** Spread over the whole catalog, with no fixed stride for a pattern in the rows to fall in step with. */
function sampleIndexes(count: number): Uint8Array {
  const isSampled = new Uint8Array(count);
  if (count <= SAMPLE_SIZE) return isSampled.fill(1);
  for (let pick = 0; pick < SAMPLE_SIZE; pick++)
    isSampled[Math.floor(((pick * GOLDEN_RATIO) % 1) * count)] = 1;
  return isSampled;
}

/** Apisearch's text form of a tree's node. The first letter rules out most texts at little cost. */
const isPackedNode = (text: string) => text[0] === 'i' && /^id##.*~~level##/.test(text);

export function surveyItems(items: readonly ItemJson[]): Survey {
  const survey: Survey = {
    fields: new Map(),
    sampleSize: 0,
    searchable: new Set(),
    isLocated: false,
    isPictured: false,
  };
  let sampled: number | undefined;

  function add(name: string, value: Scalar, isNode: boolean) {
    let field = survey.fields.get(name);
    if (!field && survey.fields.size < MAX_FIELDS) survey.fields.set(name, (field = new FieldSurvey(name)));
    field?.add(value, isNode, sampled);
  }
  function visit(name: string, value: Json | undefined, depth: number): void {
    if (value === undefined || value === null || value === '' || depth > MAX_DEPTH) return;
    if (typeof value !== 'object') {
      add(name, value, typeof value === 'string' && isPackedNode(value));
    } else if (Array.isArray(value)) {
      for (const inner of value) visit(name, inner, depth + 1);
    } else if (typeof value.id === 'string' || typeof value.id === 'number') {
      add(name, String(value.id), value.level !== undefined);
    } else {
      for (const key of Object.keys(value)) visit(`${name}.${key}`, value[key], depth + 1);
    }
  }

  const isSampled = sampleIndexes(items.length);
  items.forEach((item, at) => {
    sampled = isSampled[at] ? at : undefined;
    survey.sampleSize += isSampled[at]!;
    const indexed: JsonObject = item.indexed_metadata ?? {};
    for (const name of Object.keys(indexed)) visit(name, indexed[name], 0);
    if (isObject(item.searchable_metadata))
      for (const key of Object.keys(item.searchable_metadata)) survey.searchable.add(key);
    survey.isLocated ||= Boolean(item.coordinate);
    survey.isPictured ||= Boolean(getOwn(item.metadata, 'image') ?? indexed.image);
  });
  return survey;
}
