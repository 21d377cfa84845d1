import type { ReactNode } from 'react';

interface Props<Value> {
  options: readonly Value[];
  value: Value;
  name: (option: Value) => string;
  onChange: (value: Value) => void;
}

/** A row of buttons of which one is down. */
export function Switcher<Value extends string>({ options, value, name, onChange }: Props<Value>): ReactNode {
  return options.map((option) => (
    <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
      {name(option)}
    </button>
  ));
}

/** The same as a list, for a bar with no room for a label. */
export function Picker<Value extends string | number>({
  label,
  options,
  value,
  name,
  onChange,
}: Props<Value> & { label: string }): ReactNode {
  return (
    <select
      aria-label={label}
      title={label}
      value={value}
      onChange={({ target }) => onChange(options[target.selectedIndex] ?? value)}
    >
      {options.map((option) => (
        <option key={option} value={option}>
          {name(option)}
        </option>
      ))}
    </select>
  );
}
