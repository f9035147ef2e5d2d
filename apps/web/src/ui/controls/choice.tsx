import type { ComponentProps, ReactNode } from 'react';
import { capitalize } from '../format';

interface ChoiceProps<Value> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  options: readonly Value[];
  value: Value | undefined;
  /** The label of an extra first option, which chooses nothing. */
  none?: string;
  labelOf?: (value: Value) => string;
  onChange: (value: Value | undefined) => void;
}

/** A `<select>` that hands back one of its typed options, and not a bare string. */
export function Choice<Value extends string | number>({
  options,
  value,
  none,
  labelOf = (option) => capitalize(String(option)),
  onChange,
  ...props
}: ChoiceProps<Value>): ReactNode {
  return (
    <select
      {...props}
      value={value ?? ''}
      onChange={({ target }) => onChange(options.find((option) => String(option) === target.value))}
    >
      {none && <option value="">{none}</option>}
      {options.map((option) => (
        <option key={option} value={option}>
          {labelOf(option)}
        </option>
      ))}
    </select>
  );
}
