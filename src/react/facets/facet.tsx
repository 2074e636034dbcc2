import { forwardRef, useId, useState, type ReactNode } from 'react';
import { fieldLabel } from '../labels/format.js';
import { useLabels } from '../labels/use-labels.js';
import { useBusyRef, useIsUncounted } from '../provider/counts.js';
import { useProfile } from '../provider/hooks.js';
import { Icon } from '../shared/icon.js';
import { useFocusRescue } from '../shared/use-focus-rescue.js';
import { flag, rootClass, type WidgetProps } from '../shared/widget.js';

/** What every filter widget takes. */
export interface FacetProps extends WidgetProps {
  /** The field of the catalog to filter by. */
  field: string;
  /** The heading. By default the profile's label for the field. */
  label?: string;
  /** Makes the heading a button that folds the widget. */
  collapsible?: boolean;
  /** Whether a collapsible widget starts unfolded. */
  defaultOpen?: boolean;
}

export function useFacetLabel({
  field,
  label,
  labels,
}: Pick<FacetProps, 'field' | 'label' | 'labels'>): string {
  const t = useLabels(labels);
  const profile = useProfile();
  return label ?? fieldLabel(t, profile, field);
}

interface FrameProps extends FacetProps {
  name: string;
  /** Marks a folded widget that is filtering. */
  isActive: boolean;
  children: ReactNode;
}

/** The heading and the group around a filter's controls. */
export const Facet = /* @__PURE__ */ forwardRef<HTMLDivElement, FrameProps>(function Facet(
  { name, field, label, labels, collapsible, defaultOpen = true, isActive, className, children, ...rest },
  ref,
) {
  const id = useId();
  const title = useFacetLabel({ field, label, labels });
  const [isUnfolded, setIsUnfolded] = useState(defaultOpen);
  const isOpen = isUnfolded || !collapsible;
  const rescue = useFocusRescue();
  const root = useBusyRef(ref);
  const isUncounted = useIsUncounted(field);
  return (
    <div
      role="group"
      aria-labelledby={id}
      {...rescue}
      {...rest}
      ref={root}
      className={rootClass(`aisle-facet ${name}`, className)}
      data-field={field}
      data-active={flag(isActive)}
    >
      {collapsible ? (
        <button
          id={id}
          type="button"
          className="aisle-facet-title"
          aria-expanded={isOpen}
          onClick={() => setIsUnfolded(!isOpen)}
        >
          <span className="aisle-facet-name">{title}</span>
          <Icon name="down" />
        </button>
      ) : (
        <div id={id} className="aisle-facet-title">
          {title}
        </div>
      )}
      {isOpen && (isUncounted ? <div className="aisle-facet-placeholder" /> : children)}
    </div>
  );
});
