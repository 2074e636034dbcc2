import { forwardRef, type ReactNode } from 'react';
import { RATING_BUCKETS } from '../../state/requests.js';
import { Facet, type FacetProps } from '../facets/facet.js';
import { OptionList, OptionText, type FacetItem } from '../facets/option.js';
import { isWorthShowing, useBuckets } from '../facets/use-buckets.js';
import { useLabels } from '../labels/use-labels.js';
import { useIsUncounted } from '../provider/counts.js';
import { Hidden } from '../shared/hidden.js';
import { Stars } from '../shared/stars.js';

export interface RatingFilterProps extends Omit<FacetProps, 'field'> {
  /** The field that holds ratings out of 5. */
  field?: string;
  /** Draws what follows a rating's checkbox. */
  renderItem?: (item: FacetItem) => ReactNode;
}

/** Four stars and up, three and up… with their counts. Choosing one replaces the last. */
export function useRatingFilter({
  field = 'rating',
  labels,
}: Pick<RatingFilterProps, 'field' | 'labels'> = {}) {
  const t = useLabels(labels);
  const buckets = RATING_BUCKETS.map((value) => ({
    value,
    label: t('starsAndUp', { count: parseInt(value) }),
  }));
  return useBuckets(field, buckets, { kinds: ['range'], isSingle: true });
}

/** A lowest rating, in stars. */
export const RatingFilter = /* @__PURE__ */ forwardRef<HTMLDivElement, RatingFilterProps>(
  function RatingFilter({ field = 'rating', renderItem, ...frame }, ref) {
    const t = useLabels(frame.labels);
    const { items, toggle } = useRatingFilter({ field, labels: frame.labels });
    const isUncounted = useIsUncounted(field);
    if (!isWorthShowing(items) && !isUncounted) return null;
    const renderStars = (item: FacetItem) => (
      <OptionText item={item} t={t}>
        <Stars rating={parseInt(item.value)} /> <span aria-hidden>{t('andUp')}</span>
        <Hidden>{item.label}</Hidden>
      </OptionText>
    );
    return (
      <Facet
        {...frame}
        ref={ref}
        field={field}
        name="aisle-rating-filter"
        isActive={items.some((item) => item.isSelected)}
      >
        <OptionList items={items} onToggle={toggle} t={t} renderItem={renderItem ?? renderStars} />
      </Facet>
    );
  },
);
