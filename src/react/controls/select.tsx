import { forwardRef, useId } from 'react';
import { Icon } from '../shared/icon.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';

export interface MenuItem {
  value: string;
  label: string;
}

interface SelectProps extends Omit<WidgetProps, 'labels'> {
  name: string;
  label: string;
  items: MenuItem[];
  value: string;
  onValueChange: (value: string) => void;
}

export const Select = /* @__PURE__ */ forwardRef<HTMLDivElement, SelectProps>(function Select(
  { name, label, items, value, onValueChange, className, ...rest },
  ref,
) {
  const id = useId();
  return (
    <div {...rest} ref={ref} className={rootClass(`aisle-menu ${name}`, className)}>
      <label className="aisle-menu-label" htmlFor={id}>
        {label}
      </label>{' '}
      <span className="aisle-menu-control">
        <select
          id={id}
          className="aisle-select"
          value={value}
          onChange={({ currentTarget }) => onValueChange(currentTarget.value)}
        >
          {items.map((item) => (
            <option key={item.value} value={item.value}>
              {item.label}
            </option>
          ))}
        </select>
        <Icon name="down" />
      </span>
    </div>
  );
});
