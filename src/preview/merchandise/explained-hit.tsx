import { HitCard, useSearch, type Hit } from '../../react/index.js';
import { signed } from './describe.js';
import { explain } from './explain.js';

const NO_DETAILS: string[] = [];
const format = (score: number) => (Math.abs(score) < 1e-9 ? 0 : score).toFixed(2).replace('-', '−');

/** A hit's card, and the sum that gave it its place. */
export function ExplainedHit({ hit }: { hit: Hit }) {
  const hasText = useSearch(({ answer }) => Boolean(answer?.state.text.trim()));
  const why = useSearch(({ answer, profile }) => {
    const at = answer?.items.findIndex(({ uuid }) => uuid.id === hit.id && uuid.type === hit.type) ?? -1;
    return answer && profile && explain(answer, at, profile);
  });
  if (!why) return null;
  const { position, score, textScore, matches, boosts, placing } = why;
  const unmarked = textScore > 1e-9 ? 'A whole value matches, such as its SKU' : 'No word matches';

  return (
    <div className="merch-hit">
      <span className="merch-position">{position}</span>
      <HitCard className="merch-hit-card" hit={hit} layout="list" details={NO_DETAILS} />
      <div className="merch-why">
        <div className="merch-line">
          {hasText ? 'Text score' : 'Base score'} <span>{format(textScore)}</span>
        </div>
        {matches.map(({ field, weight, words }) => (
          <div key={field} className="merch-hint">
            “{words.join('”, “')}” in {field} (weight {weight})
          </div>
        ))}
        {hasText && matches.length === 0 && <div className="merch-hint">{unmarked}</div>}
        {boosts.map(({ campaign, factor }, at) => (
          <div key={at} className="merch-line" data-kind="boost">
            {campaign} <span>{signed(factor)}</span>
          </div>
        ))}
        {boosts.length > 0 && (
          <div className="merch-line" data-kind="total">
            Score <span>{format(score)}</span>
          </div>
        )}
        {placing && <div className="merch-hint">{placing}</div>}
      </div>
    </div>
  );
}
