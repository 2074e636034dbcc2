import { forwardRef, useEffect, useId, useState, type ReactNode } from 'react';
import type { RecommendationOptions, Recommended } from '../../state/recommend.js';
import { HitRow, type HitsProps } from '../hits/hit-list.js';
import { useLabels } from '../labels/use-labels.js';
import { useSearch, useWarning } from '../provider/hooks.js';
import { useSession } from '../provider/session.js';
import { useStable } from '../shared/use-stable.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';

export interface RecommendationsProps
  extends WidgetProps, RecommendationOptions, Pick<HitsProps, 'layout' | 'renderItem' | 'onItemClick'> {
  /** The title. By default it says whether the items are recommended or similar. */
  label?: ReactNode;
}

const NOTHING: Recommended = { items: [] };

/** A model's items, or else similar ones, as they are in the catalog now: none is gone or out of stock. */
export function useRecommendations(options: RecommendationOptions): Recommended & { isLoading: boolean } {
  const { repository, scope } = useSession();
  const asked = useStable(options);
  const catalog = useSearch(({ profile, state, status }) => ({
    profile,
    site: state.site,
    revision: status?.revision,
  }));
  const [found, setFound] = useState<{ asked: RecommendationOptions; answer: Recommended }>();
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    const { profile, site } = catalog;
    if (!profile) return;
    const request = new AbortController();
    const { signal } = request;
    void import('../../state/recommend.js')
      .then(({ recommend }) => recommend({ repository, profile, scope, site, signal }, asked))
      .catch((error: Error) => ({ items: [], error }))
      .then((answer) => signal.aborted || setFound({ asked, answer }));
    return () => request.abort();
  }, [repository, scope, catalog, asked, attempt]);

  const hasFailed = found?.answer.error !== undefined;
  useEffect(() => {
    if (!hasFailed) return;
    const retry = () => setAttempt((count) => count + 1);
    addEventListener('online', retry);
    return () => removeEventListener('online', retry);
  }, [hasFailed]);

  // Another product's recommendations must not pass for this one's.
  const answer = found?.asked === asked && catalog.profile ? found.answer : undefined;
  useWarning(answer?.error && `recommendations failed. ${answer.error.message}`);
  return { ...(answer ?? NOTHING), isLoading: !answer };
}

/** A titled row of recommended or similar items. With none, it draws nothing. */
export const Recommendations = /* @__PURE__ */ forwardRef<HTMLDivElement, RecommendationsProps>(
  function Recommendations(props, ref) {
    const { similarTo, publicationPoint, campaign, signalId, model, limit, ...look } = props;
    const { label, layout = 'grid', renderItem, onItemClick, labels, className, ...rest } = look;
    const t = useLabels(labels);
    const id = useId();
    const { items, modelName } = useRecommendations({
      similarTo,
      publicationPoint,
      campaign,
      signalId,
      model,
      limit,
    });
    if (items.length === 0) return null;
    return (
      <div
        role="group"
        aria-labelledby={id}
        {...rest}
        ref={ref}
        className={rootClass('aisle-recommendations', className)}
        data-model={modelName}
      >
        <div id={id} className="aisle-recommendations-title">
          {label ?? t(modelName === undefined ? 'similarItems' : 'recommended')}
        </div>
        <ol className="aisle-recommendations-list" data-layout={layout}>
          {items.map((hit, index) => (
            <HitRow
              key={`${hit.id}~${hit.type}`}
              {...{ hit, layout, labels, renderItem, onItemClick }}
              position={index + 1}
              source="recommendations"
            />
          ))}
        </ol>
      </div>
    );
  },
);
