import type { InputHTMLAttributes, ReactNode } from 'react';
import { Icon } from '../../react/shared/icon.js';
import { flag } from '../../react/shared/widget.js';

interface FieldProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  label: string;
  onChange: (value: string) => void;
}

export function Field({ label, onChange, ...input }: FieldProps) {
  return (
    <label className="merch-field">
      {label}
      <input className="merch-input" {...input} onChange={({ target }) => onChange(target.value)} />
    </label>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  options: Record<Value, string>;
  onChange: (value: Value) => void;
}

export function Choice<Value extends string>({ label, value, options, onChange }: ChoiceProps<Value>) {
  return (
    <label className="merch-field">
      {label}
      <select
        className="merch-input"
        value={value}
        onChange={({ target }) => onChange(target.value as Value)}
      >
        {Object.entries<string>(options).map(([id, name]) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function RemoveButton({ name, onClick }: { name: string; onClick: () => void }) {
  return (
    <button type="button" className="aisle-icon-button" aria-label={`Remove ${name}`} onClick={onClick}>
      <Icon name="close" />
    </button>
  );
}

interface RowsProps<Row> {
  /** What one row is, such as `boost`. */
  name: string;
  rows: Row[];
  blank: Row;
  /** Each field takes a whole line. */
  isWide?: boolean;
  onChange: (rows: Row[]) => void;
  children: (row: Row, change: (changes: Partial<Row>) => void) => ReactNode;
}

/** Rows of fields that can be added and removed. */
export function Rows<Row>({ name, rows, blank, isWide, onChange, children }: RowsProps<Row>) {
  return (
    <>
      {rows.map((row, at) => (
        <div key={at} className="merch-row" role="group" aria-label={`${name} ${at + 1}`}>
          <div className="merch-fields" data-wide={flag(isWide)}>
            {children(row, (changes) => onChange(rows.with(at, { ...row, ...changes })))}
          </div>
          <RemoveButton name={`${name} ${at + 1}`} onClick={() => onChange(rows.toSpliced(at, 1))} />
        </div>
      ))}
      <button type="button" className="aisle-link" onClick={() => onChange([...rows, blank])}>
        Add a {name}
      </button>
    </>
  );
}
