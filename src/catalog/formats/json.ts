import { InvalidFormatError } from '../../wire/errors.js';
import { isObject, type Json, type JsonObject } from '../../wire/json.js';
import { hasMeaning } from '../columns/meanings.js';
import type { Texts } from '../input/decode.js';
import { checkNesting, checkRecordLength } from '../limits.js';
import { quote, type Reading } from '../reading.js';
import { ASIDE, parseJson } from './json-lines.js';
import { findJsonShop } from './json-shops.js';
import { ObjectImporter } from './objects.js';

interface List {
  key: string;
  values: Json[];
  lines: number[];
}

const LIST_KEYS = /^(products?|items?|data|results?|records?|rows|features|hits|entries|docs|edges|nodes)$/i;
/** A list of objects this long is the catalog, and from then on is streamed. */
const SURELY_THE_CATALOG = 1000;

const [QUOTE, BACKSLASH, COMMA, LINE_END, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [
  ...'"\\,\n[]{}',
].map((character) => character.charCodeAt(0));

/**
 * Streams a JSON document by cutting its outermost lists into elements, each parsed on its own.
 * What surrounds the lists is kept as an outline, in which `[n]` stands for list n.
 */
class JsonReader {
  #line = 1;
  #depth = 0;
  #isInString = false;
  #isEscaped = false;
  #outline = '';
  /** The end of the outline, for a key that a chunk cut. Slicing the outline itself would copy it each time. */
  #carried = '';
  #outlineLine = 1;
  #lists: List[] = [];
  /** The depth of the elements of the list being cut, or 0 outside one. */
  #listDepth = 0;
  #element = '';
  /** 0 until the element's first character. */
  #elementLine = 0;
  #streamed?: List;

  constructor(
    private readonly objects: ObjectImporter,
    private readonly reading: Reading,
  ) {}

  write(text: string): void {
    let start = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LINE_END) {
        this.#line++;
        // No string spans lines, so one stray quote spoils only its own element.
        this.#isInString = this.#isEscaped = false;
      } else if (this.#isInString) {
        if (this.#isEscaped) this.#isEscaped = false;
        else if (code === BACKSLASH) this.#isEscaped = true;
        else if (code === QUOTE) this.#isInString = false;
      } else if (
        this.#listDepth > 0 &&
        this.#depth === this.#listDepth &&
        (code === COMMA || code === CLOSE_LIST)
      ) {
        this.#endElement(this.#element + text.slice(start, at));
        start = at + 1;
        if (code === CLOSE_LIST) this.#endList();
      } else if (code > 32) {
        if (this.#listDepth > 0) this.#elementLine ||= this.#line;
        else if (this.#depth === 0) this.#outlineLine = this.#line;
        if (code === QUOTE) {
          this.#isInString = true;
        } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
          checkNesting(++this.#depth, this.#line);
          if (code === OPEN_OBJECT || this.#listDepth > 0) continue;
          this.#startList(text.slice(start, at));
          start = at + 1;
        } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
          if (--this.#depth < this.#listDepth) throw this.#invalid(this.#line);
          if (this.#depth > 0) continue;
          this.#outline += text.slice(start, at + 1);
          start = at + 1;
          this.#endDocument();
        }
      }
    }
    if (this.#listDepth > 0) this.#element += text.slice(start);
    else this.#carry(text.slice(start));
    checkRecordLength(this.#element.length, this.#elementLine);
    checkRecordLength(this.#outline.length, this.#outlineLine);
  }

  end(): void {
    if (this.#depth > 0) {
      throw new InvalidFormatError(
        `The JSON is cut off: it ends at line ${this.#line} with a bracket still open. Download or export it again.`,
      );
    }
    if (/[^\s;]/.test(this.#outline.replace(ASIDE, ''))) throw this.#invalid(this.#outlineLine);
  }

  #carry(text: string): void {
    this.#outline += text;
    this.#carried = (this.#carried + text).slice(-100);
  }

  #invalid(line: number): InvalidFormatError {
    return new InvalidFormatError(
      `The JSON is not valid from line ${line}. Check its quotes, commas and brackets.`,
    );
  }

  #startList(before: string): void {
    const key = /"([^"]*)"\s*:\s*$/.exec((this.#carried + before).slice(-100))?.[1] ?? '';
    const list: List = { key, values: [], lines: [] };
    this.#outline += `${before}[${this.#lists.push(list) - 1}]`;
    this.#carried = '';
    this.#listDepth = this.#depth;
    if (this.#depth === 1) this.#streamed = list;
  }

  #endElement(text: string): void {
    const line = this.#elementLine;
    this.#element = '';
    this.#elementLine = 0;
    if (line === 0) return;
    checkRecordLength(text.length, line);
    const list = this.#lists.at(-1)!;
    const value = parseJson(text);
    if (value === undefined) {
      this.reading.report(line, `Skipped: ${quote(text.trim().replace(/\s+/g, ' '))} is not valid JSON.`);
    } else if (list === this.#streamed) {
      this.objects.add(value, line);
    } else {
      list.lines.push(line);
      if (list.values.push(value) === SURELY_THE_CATALOG && !this.#streamed && isObject(value))
        this.#stream(list);
    }
  }

  #stream(list: List): void {
    this.#streamed = list;
    list.values.splice(0).forEach((value, at) => this.objects.add(value, list.lines[at]!));
  }

  #endList(): void {
    this.#listDepth = 0;
    if (--this.#depth === 0) this.#endDocument();
  }

  #endDocument(): void {
    const outline = parseJson(this.#outline.replace(/^[\s,]+/, ''));
    if (outline === undefined) throw this.#invalid(this.#outlineLine);
    if (!this.#streamed && isObject(outline)) this.#unwrap(outline);
    this.#outline = '';
    this.#lists = [];
    this.#streamed = undefined;
  }

  /** An object at the top wraps the list of items, maps ids to items, or is itself one item. */
  #unwrap(root: JsonObject): void {
    const rank = ({ key, values }: List) => values.length + (LIST_KEYS.test(key) ? SURELY_THE_CATALOG : 0);
    const [list] = this.#lists
      .filter(({ key, values }) => isObject(values[0]) || (values.length === 0 && LIST_KEYS.test(key)))
      .sort((a, b) => rank(b) - rank(a));
    const keys = Object.keys(root);
    const meanings = keys.filter(hasMeaning).length;
    const isItem = meanings > 1 || 'id' in root || 'uuid' in root || root.type === 'Feature';
    const isMap = !isItem && keys.length > 1 && Object.values(root).every(isObject);
    this.#restoreLists(root);
    // A shop's reader finds its own way in, where the longest list may be a product's variants or offers.
    const isListed = list && (LIST_KEYS.test(list.key) || list.key === '@graph') && findJsonShop(list.values);
    if (!isListed && findJsonShop([root])) return this.objects.add(root, this.#outlineLine);
    if (list && (isListed || LIST_KEYS.test(list.key) || (!isItem && !isMap))) return this.#stream(list);
    if (!isItem && meanings === 0 && keys.some((key) => /^(errors?|message|detail)$/i.test(key))) {
      throw new InvalidFormatError(
        `This is an error message, not a catalog: ${quote(root)}. Check the address.`,
      );
    }
    if (!isMap) return this.objects.add(root, this.#outlineLine);
    for (const id of keys) this.objects.add({ id, ...(root[id] as JsonObject) }, this.#outlineLine);
  }

  #restoreLists(outline: JsonObject): void {
    for (const [key, value] of Object.entries(outline)) {
      if (Array.isArray(value)) outline[key] = this.#lists[value[0] as number]!.values;
      else if (isObject(value)) this.#restoreLists(value);
    }
  }
}

export async function readJson(texts: Texts, reading: Reading): Promise<void> {
  reading.format = 'JSON';
  const objects = new ObjectImporter(reading);
  const reader = new JsonReader(objects, reading);
  for await (const text of texts) {
    reader.write(text);
    await objects.catchUp();
  }
  reader.end();
  await objects.finish();
}
