import type { Json } from '../wire/json.js';
import type { ItemJson } from '../wire/types.js';
import { foldPhrase } from '../text/fold.js';
import { fieldMarks } from '../text/field-marks.js';
import { Tokenizer } from '../text/tokenize.js';
import { InvertedIndex } from './postings/inverted-index.js';
import type { PostingsBuilder } from './postings/postings-builder.js';
import type { Sections } from './sections.js';
import type { ItemStore } from './store/item-store.js';
import { searchableFieldsOf, textsIn } from '../wire/texts.js';

/** In the phrase index, a phrase's first word is a field of its own. */
export const PHRASE_FIELDS = { first: 0, later: 1 };

/** The values of a list stand this many words apart, so that their words are never near each other. */
const LIST_GAP = 7;

/** Suggestions and facet values keep their stop words and get no synonyms. */
export const PLAIN_TOKENIZER = new Tokenizer();

/** The exact term that all members of a synonym group share. No folded value starts with a space. */
export const synonymTerm = (group: number): string => ` ${group}`;

/** A phrase's text, or '' for a `suggest` value that is a list or an object. */
export const textOfPhrase = (value: Json): string => (typeof value === 'object' ? '' : String(value));

/** Everything that finds items by text. It can all be made again from the item store. */
export class TextIndex {
  /** The searchable fields, by number. */
  readonly fieldNames: string[] = [];
  readonly words: InvertedIndex<ItemJson>;
  /** Its terms are whole folded values. */
  readonly exactValues: InvertedIndex<ItemJson>;
  /** Its "items" are the store's phrases. */
  readonly phrases: InvertedIndex<Json>;
  readonly #fieldNumbers = new Map<string, number>();
  #phraseCount = 0;

  constructor(
    private readonly store: ItemStore,
    readonly tokenizer: Tokenizer,
  ) {
    const read = (doc: number) => store.get(doc);
    this.words = new InvertedIndex({ read, write: (item, builder) => this.#writeWords(item, builder) });
    this.exactValues = new InvertedIndex({ read, write: (item, builder) => this.#writeExact(item, builder) });
    this.phrases = new InvertedIndex({
      read: (phrase) => store.phrases.values.get(phrase),
      write: writePhrase,
    });
  }

  get byteLength(): number {
    return this.words.byteLength + this.exactValues.byteLength + this.phrases.byteLength;
  }

  put(doc: number, item: ItemJson): void {
    this.words.put(doc, item);
    this.exactValues.put(doc, item);
  }

  remove(doc: number): void {
    this.words.remove(doc);
    this.exactValues.remove(doc);
  }

  /** Makes all writes searchable. */
  settle(): void {
    const { values } = this.store.phrases;
    for (const value of values.slice(this.#phraseCount, values.size))
      this.phrases.put(this.#phraseCount++, value);
    for (const index of [this.words, this.exactValues, this.phrases]) index.seal();
  }

  save(sections: Sections): void {
    this.words.save(sections.within('words'));
    this.exactValues.save(sections.within('exact'));
    this.phrases.save(sections.within('phrases'));
    sections.putJson('fields', this.fieldNames);
  }

  load(sections: Sections): void {
    for (const name of sections.getJson<string[]>('fields')) this.#numberOf(name);
    this.#phraseCount = this.store.phrases.values.size;
    this.words.load(sections.within('words'), this.store.docCount);
    this.exactValues.load(sections.within('exact'), this.store.docCount);
    this.phrases.load(sections.within('phrases'), this.#phraseCount);
  }

  #numberOf(name: string): number {
    let number = this.#fieldNumbers.get(name);
    if (number === undefined) this.#fieldNumbers.set(name, (number = this.fieldNames.push(name) - 1));
    return number;
  }

  #writeWords(item: ItemJson, builder: PostingsBuilder): void {
    const fields = searchableFieldsOf(item.searchable_metadata);
    for (const [name, texts] of fields) {
      builder.startField(this.#numberOf(name));
      let wordCount = 0;
      for (const text of texts) {
        const words = builder.addText(text, this.tokenizer);
        wordCount += words;
        for (const mark of fieldMarks(name, text, fields)) builder.addMark(mark, 0);
        builder.positionOffset += words + LIST_GAP;
      }
      builder.endField(wordCount);
    }
  }

  #writeExact({ exact_matching_metadata: values }: ItemJson, builder: PostingsBuilder): void {
    if (!values) return;
    builder.startField(0);
    for (const value of new Set(textsIn(values).map(foldPhrase))) {
      builder.add(value, 0, false);
      for (const group of this.tokenizer.synonyms.groupsOf(value)) builder.add(synonymTerm(group), 0, true);
    }
    builder.endField(1);
  }
}

function writePhrase(value: Json, builder: PostingsBuilder): void {
  const terms: [term: string, position: number][] = [];
  const wordCount = PLAIN_TOKENIZER.tokenize(textOfPhrase(value), {
    add: (term, position) => terms.push([term, position]),
  });
  for (const field of [PHRASE_FIELDS.first, PHRASE_FIELDS.later]) {
    builder.startField(field);
    for (const [term, position] of terms) {
      if ((position === 0) === (field === PHRASE_FIELDS.first)) builder.add(term, 0, false);
    }
    builder.endField(wordCount);
  }
}
