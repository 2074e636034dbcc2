import { forwardRef } from 'react';
import { getOwn } from '../../wire/json.js';
import type { FieldProfile } from '../../wire/profile.js';
import { getValues } from '../../state/search-state.js';
import { getField } from '../../state/values.js';
import { FacetList } from '../facets/facet-list.js';
import { FacetTree } from '../facets/facet-tree.js';
import { ToggleFilter } from '../facets/toggle-filter.js';
import { useProfile } from '../provider/hooks.js';
import { useSession } from '../provider/session.js';
import { DateRange } from '../range/date-range.js';
import { RangeSlider } from '../range/range-slider.js';
import { RatingFilter } from '../range/rating-filter.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';

export interface FiltersProps extends WidgetProps {
  /** The fields to show, in order. By default the profile's `facets`. */
  fields?: readonly string[];
  /** How many start unfolded. One that is filtering always does. */
  openCount?: number;
}

function widgetFor({ kind, display }: FieldProfile) {
  if (kind === 'range') return display === 'rating' ? RatingFilter : RangeSlider;
  return kind === 'tree' ? FacetTree : kind === 'date' ? DateRange : FacetList;
}

/** The right widget for each facet of the profile. */
export const Filters = /* @__PURE__ */ forwardRef<HTMLDivElement, FiltersProps>(function Filters(
  { fields, openCount = 6, labels, className, ...rest },
  ref,
) {
  const profile = useProfile();
  const { session, scope } = useSession();
  const { state } = session.store.getState();
  return (
    <div {...rest} ref={ref} className={rootClass('aisle-filters', className)}>
      {[...new Set(fields ?? profile?.facets)].map((name, index) => {
        const field = getField(profile, name) ?? { kind: 'list', label: name };
        // The scope leaves nothing to choose.
        if (getOwn(scope, name)?.length === 1 && (field.kind === 'list' || field.kind === 'toggle'))
          return null;
        if (field.kind === 'toggle') return <ToggleFilter key={name} field={name} labels={labels} />;
        const Widget = widgetFor(field);
        return (
          <Widget
            key={name}
            field={name}
            labels={labels}
            collapsible
            defaultOpen={index < openCount || getValues(state, name).length > 0}
          />
        );
      })}
    </div>
  );
});
