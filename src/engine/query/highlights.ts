import { escapeHtml } from '../../wire/escape.js';
import { setOwn } from '../../wire/json.js';
import type { ItemJson } from '../../wire/types.js';
import { cutAtMatches, Matcher, type Match } from '../../text/highlight.js';
import type { QueryWord } from '../../text/query-words.js';
import { searchableFieldsOf } from '../../wire/texts.js';
import { withoutTitleMark } from '../../text/marks.js';
import type { PlannedWord } from './planned.js';
import { editsAllowed, type TextPlan } from './text-plan.js';

interface FoundText {
  field: string;
  text: string;
  matches: Match[];
}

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

  constructor(private readonly plan: TextPlan) {
    plan.fields.forEach((field, number) => {
      if (!field) return;
      const matcher = new Matcher(wordsToMark(plan, number), plan.index.tokenizer, (word) =>
        editsAllowed(word, field),
      );
      this.#matchers.set(plan.index.fieldNames[number]!, matcher);
    });
  }

  /** Per field with a match. Of a list, the values that match, joined by commas. */
  highlight(item: ItemJson): Record<string, string> | undefined {
    let highlights: Record<string, string> | undefined;
    for (const { field, text, matches } of this.#find(item)) {
      const html = cutAtMatches(text, matches)
        .map((part, index) => (index % 2 === 1 ? `<em>${escapeHtml(part)}</em>` : escapeHtml(part)))
        .join('');
      highlights ??= {};
      setOwn(highlights, field, Object.hasOwn(highlights, field) ? `${highlights[field]}, ${html}` : html);
    }
    return highlights;
  }

  /** The query's text with the words that needed typos as this item spells them, if there are any. */
  correct(item: ItemJson): string | undefined {
    const best = new Map<QueryWord, Match & { written: string }>();
    for (const { text, matches } of this.#find(item)) {
      for (const match of matches) {
        const isBetter = match.grade > (best.get(match.word)?.grade ?? 0);
        if (isBetter) best.set(match.word, { ...match, written: text.slice(match.start, match.end) });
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

  #find(item: ItemJson): FoundText[] {
    const found: FoundText[] = [];
    for (const [field, texts] of searchableFieldsOf(item.searchable_metadata)) {
      const matcher = this.#matchers.get(field);
      for (const text of matcher ? texts : []) {
        const matches = matcher!.find(text);
        if (matches.length > 0) found.push({ field, text, matches });
      }
    }
    return found;
  }
}
