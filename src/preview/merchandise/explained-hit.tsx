import { HitCard, useSearch, type Hit } from '../../react/index.js';
import { describeTextScore, explainHit, formatScore, signed } from '../../state/explain-hit.js';

const NO_DETAILS: string[] = [];

/** A hit's or a close match's card, and the sum that gave it its place. */
export function ExplainedHit({ hit }: { hit: Hit }) {
  const why = useSearch(({ answer, profile }) => {
    const item = [...(answer?.items ?? []), ...(answer?.closeMatches ?? [])].find(
      ({ uuid }) => uuid.id === hit.id && uuid.type === hit.type,
    );
    if (!answer || !profile || !item) return undefined;
    const explanation = explainHit(answer, item, profile);
    return { ...explanation, reasons: describeTextScore(explanation, profile) };
  });
  if (!why) return null;
  const { position, score, textScore, reasons, boosts, placing } = why;

  return (
    <div className="merch-hit">
      <span className="merch-position">{position}</span>
      <HitCard className="merch-hit-card" hit={hit} layout="list" details={NO_DETAILS} />
      <div className="merch-why">
        <div className="merch-line">
          {reasons.length > 0 ? 'Text score' : 'Base score'} <span>{formatScore(textScore)}</span>
        </div>
        {reasons.map((reason, at) => (
          <div key={at} className="merch-hint">
            {reason}
          </div>
        ))}
        {boosts.map(({ campaign, factor }, at) => (
          <div key={at} className="merch-line" data-kind="boost">
            {campaign} <span>{signed(factor)}</span>
          </div>
        ))}
        {boosts.length > 0 && (
          <div className="merch-line" data-kind="total">
            Score <span>{formatScore(score)}</span>
          </div>
        )}
        {placing && <div className="merch-hint">{placing}</div>}
      </div>
    </div>
  );
}
