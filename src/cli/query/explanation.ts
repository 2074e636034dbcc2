// The lines that `--explain` adds.
import type { PlanJson } from '../../wire/plan-types.js';
import type { Profile } from '../../wire/profile.js';
import type { ItemJson } from '../../wire/types.js';
import { describeTextScore, explainHit, formatScore, signed } from '../../state/explain-hit.js';
import { describeLanguage, describePlan, quote } from '../../state/explain-plan.js';
import { toHit } from '../../state/hit.js';
import { oneLine } from '../output.js';
import type { Report } from './report.js';

const indent = (depth: number, text: string) => '  '.repeat(depth) + oneLine(text);

export function formatPlan(plan: PlanJson, profile: Profile): string[] {
  return [
    describeLanguage(plan),
    ...describePlan(plan, profile).flatMap(({ text, note, terms }) => [
      indent(1, `${quote(text)} ${note}`),
      ...terms.map((line) => indent(2, line)),
    ]),
  ];
}

function formatExplainedHit(item: ItemJson, { answer, profile }: Report): string[] {
  const why = explainHit(answer, item, profile);
  const { position, score, textScore, boosts, placing } = why;
  const { id, title } = toHit(item);
  return [
    indent(1, `${position ? `${position}.` : '-'} ${title} (${id})`),
    indent(3, `${why.words.length > 0 ? 'Text' : 'Base'} score ${formatScore(textScore)}`),
    ...describeTextScore(why, profile).map((line) => indent(4, line)),
    ...boosts.map(({ campaign, factor }) => indent(3, `Campaign ${quote(campaign)} ${signed(factor)}`)),
    ...(boosts.length > 0 ? [indent(3, `Score ${formatScore(score)}`)] : []),
    ...(placing ? [indent(3, placing)] : []),
  ];
}

export const formatExplainedHits = (items: ItemJson[], report: Report) =>
  items.flatMap((item) => formatExplainedHit(item, report));
