import { escapeHtml } from '../../wire/escape.js';
import { setOwn } from '../../wire/json.js';
import type { ItemJson } from '../../wire/types.js';
import { cutAtMatches, Matcher, type Match } from '../../text/highlight.js';
import type { QueryWord } from '../../text/query-words.js';
import { searchableFieldsOf } from '../../wire/texts.js';
import { withoutTitleMark } from '../../text/marks.js';
import type { PlannedWord } from './planned.js';
import { editsAllowed, type TextPlan } from './text-plan.js';

/** A phrase's terms are marked one by one, and a term that only titles have is marked as the plain word. */
export function wordToMark(word: PlannedWord): QueryWord {
  const inPhrases = word.phrases.flatMap(({ terms, grade }) =>
    terms.map((text) => ({ text, whole: grade, prefix: 0 })),
  );
  const plain = word.probes.map((probe) => ({ ...probe, text: withoutTitleMark(probe.text) }));
  return { ...word, probes: [...plain, ...inPhrases] };
}

function wordsToMark({ words, query, nameFields }: TextPlan, field: number): readonly QueryWord[] {
  const isSought = ({ isInNamesOnly }: PlannedWord) => !isInNamesOnly || nameFields.includes(field);
  return query.planned?.words.filter(isSought).map(wordToMark) ?? words;
}

/** Shows where a query's words are in an item. */
export class Highlighter {
  readonly #matchers = new Map<string, Matcher>();
  /** The hits of a page repeat their brands and categories. */
  readonly #marked = new Map<Matcher, Map<string, string>>();

  constructor(private readonly plan: TextPlan) {
    // Fields that are searched alike share a matcher.
    const alike = new Map<string, Matcher>();
    plan.fields.forEach((field, number) => {
      if (!field) return;
      const key = `${field.edits} ${plan.nameFields.includes(number)}`;
      const matcher =
        alike.get(key) ??
        new Matcher(wordsToMark(plan, number), plan.index.tokenizer, (word) => editsAllowed(word, field));
      alike.set(key, matcher);
      this.#matchers.set(plan.index.fieldNames[number]!, matcher);
      this.#marked.set(matcher, new Map());
    });
  }

  /** Per field with a match. Of a list, the values that match, joined by commas. */
  highlight(item: ItemJson): Record<string, string> | undefined {
    let highlights: Record<string, string> | undefined;
    for (const [field, texts] of searchableFieldsOf(item.searchable_metadata)) {
      let html = '';
      for (const text of texts) {
        const marked = this.#mark(field, text);
        if (marked !== '') html += html === '' ? marked : `, ${marked}`;
      }
      if (html !== '') setOwn((highlights ??= {}), field, html);
    }
    return highlights;
  }

  /** The query's text with the words that needed typos as this item spells them, if there are any. */
  correct(item: ItemJson): string | undefined {
    const best = new Map<QueryWord, Match & { written: string }>();
    for (const [field, texts] of searchableFieldsOf(item.searchable_metadata)) {
      for (const text of texts) {
        for (const match of this.#matchers.get(field)?.find(text) ?? []) {
          const isBetter = match.grade > (best.get(match.word)?.grade ?? 0);
          if (isBetter) best.set(match.word, { ...match, written: text.slice(match.start, match.end) });
        }
      }
    }
    let corrected: string | undefined;
    for (const word of this.plan.words.toReversed()) {
      const match = best.get(word);
      if (!match?.isTypo) continue;
      corrected ??= this.plan.text;
      corrected = corrected.slice(0, word.start) + match.written.toLowerCase() + corrected.slice(word.end);
    }
    return corrected?.trim();
  }

  /** Empty for a text with no match. */
  #mark(field: string, text: string): string {
    const matcher = this.#matchers.get(field);
    if (!matcher) return '';
    const known = this.#marked.get(matcher)!;
    let html = known.get(text);
    if (html === undefined) {
      const matches = matcher.find(text);
      const parts = matches.length > 0 ? cutAtMatches(text, matches) : [];
      html = parts
        .map((part, index) => (index % 2 === 1 ? `<em>${escapeHtml(part)}</em>` : escapeHtml(part)))
        .join('');
      known.set(text, html);
    }
    return html;
  }
}
