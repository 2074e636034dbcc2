import { useRequest, useSearch } from '../../react/provider/hooks.js';
import { describeLanguage, describePlan } from '../../state/explain-plan.js';

/** What the text was taken to mean. While it is mounted, the hits come with their explanations too. */
export function PlanPanel() {
  useRequest({ explain: true });
  const plan = useSearch(({ answer, profile, error }) =>
    answer?.plan && profile && !error
      ? { language: describeLanguage(answer.plan), parts: describePlan(answer.plan, profile) }
      : undefined,
  );
  return (
    // It stays mounted between searches, so that it stays folded once the owner has folded it.
    <details className="merch-plan" open hidden={!plan}>
      <summary>
        <span>How the search was understood</span> <span className="merch-hint">{plan?.language}</span>
      </summary>
      <dl className="merch-plan-parts">
        {plan?.parts.map(({ text, kind, note, terms }, at) => (
          <div key={at} data-kind={kind}>
            <dt>
              <bdi>{text}</bdi>
            </dt>
            <dd>
              {note}
              {terms.map((line) => (
                <div key={line} className="merch-hint">
                  {line}
                </div>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
