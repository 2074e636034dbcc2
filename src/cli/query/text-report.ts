import { getOwn } from '../../wire/json.js';
import type { Profile } from '../../wire/profile.js';
import type { ItemJson } from '../../wire/types.js';
import { describePhrase, quote } from '../../state/explain-plan.js';
import { getTexts, toHit } from '../../state/hit.js';
import { getField, isRanged } from '../../state/values.js';
import type { Output } from '../context.js';
import { formatCount, formatTable, oneLine, plural } from '../output.js';
import { formatExplainedHits, formatPlan } from './explanation.js';
import type { Counts, Report } from './report.js';

const VALUES_SHOWN = 6;

/** The total, and each way in which the search differs from the text as it was typed. */
function formatSummary({ answer, profile }: Report): string[] {
  const { total, items, offset, correctedText, offeredText, droppedWords = [], phrases = [] } = answer;
  const corrected = correctedText ? ` for ${quote(correctedText)}, allowing for typos` : '';
  const shown =
    items.length < total && items.length > 0 ? `, showing ${offset + 1} to ${offset + items.length}` : '';
  const notes = [
    ...(offeredText ? [`Did you mean ${quote(offeredText)}?`] : []),
    ...(total > 0 && droppedWords.length > 0
      ? [`Dropped ${droppedWords.map(quote).join(', ')}, because no product has every word`]
      : []),
    ...phrases.map((phrase) => `${quote(phrase.text)} became a filter: ${describePhrase(phrase, profile)}`),
    ...answer.alternatives.map((other) => `${quote(other.text)} finds ${formatCount(other.total)}`),
  ];
  return [
    oneLine(`${plural(total, 'result')}${corrected}${shown}`),
    ...notes.map((note) => `  ${oneLine(note)}`),
  ];
}

function formatHits(items: ItemJson[], { answer, profile }: Report, stdout: Output): string[] {
  const sorted = answer.state.sort?.replace(/:\w+$/, '') ?? '';
  const names = [...new Set(['brand', 'price', sorted, ...profile.details])].filter(
    (name) => name !== 'title' && getField(profile, name),
  );
  const rows = items.map(toHit).map((hit) => [
    hit.id,
    hit.title,
    ...names.map((name) => {
      const value = getOwn(hit.fields, name);
      const texts = getTexts(hit, name);
      return typeof value === 'number'
        ? value
        : getField(profile, name)?.kind === 'tree'
          ? (texts.at(-1) ?? '')
          : texts.join(', ');
    }),
  ]);
  return formatTable([['id', 'title', ...names], ...rows], stdout);
}

function formatCounts(name: string, counts: Counts, profile: Profile): string[] {
  const field = getField(profile, name)!;
  const entries = Object.entries(counts).sort(([, a], [, b]) => b - a);
  if (entries.length === 0) return [];
  const end = (value = 0) => (field.kind === 'date' ? new Date(value).toISOString().slice(0, 10) : value);
  const values = entries.slice(0, VALUES_SHOWN).map(([value, count]) => `${value} (${formatCount(count)})`);
  if (entries.length > VALUES_SHOWN) values.push(`${formatCount(entries.length - VALUES_SHOWN)} more`);
  return [
    `  ${oneLine(`${name}: ${isRanged(field) ? `${end(counts.min)}..${end(counts.max)}` : values.join(', ')}`)}`,
  ];
}

export function formatReport(report: Report, stdout: Output): string[] {
  const { answer, profile, counts, isExplained } = report;
  const { total, items, closeMatches = [], plan } = answer;
  const list = (hits: ItemJson[]) =>
    isExplained ? formatExplainedHits(hits, report) : formatHits(hits, report, stdout);
  const sections = [
    formatSummary(report),
    plan ? formatPlan(plan, profile) : [],
    items.length > 0 ? list(items) : [],
    total > 0 ? [...counts].flatMap(([name, values]) => formatCounts(name, values, profile)) : [],
    closeMatches.length > 0 ? ['Close matches, which lack a word', '', ...list(closeMatches)] : [],
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines, at) => (at ? ['', ...lines] : lines));
}
