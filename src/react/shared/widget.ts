import type { HTMLAttributes } from 'react';
import type { Labels } from '../labels/english.js';

/** What every widget takes. Other props, and the ref, go to its root element. */
export interface WidgetProps<Root = HTMLDivElement> extends Omit<HTMLAttributes<Root>, 'children'> {
  /** Replaces some of the provider's wording, for this widget alone. */
  labels?: Partial<Labels>;
}

/** The classes of a widget's root: the shared one, its own, and the host's. */
export const rootClass = (name: string, className?: string) =>
  `aisle ${name}${className ? ` ${className}` : ''}`;

/** For a `data-*` attribute that is either there or not. */
export const flag = (isOn: unknown) => (isOn ? '' : undefined);
