import type { ReactNode } from 'react';
import styles from './lab.module.css';

interface SwitchProps {
  label: string;
  value: 'on' | 'off';
  disabled?: boolean;
  onChange: (value: 'on' | 'off') => void;
}

export function Switch({ label, value, disabled, onChange }: SwitchProps): ReactNode {
  return (
    <label className={styles.switch}>
      <input
        type="checkbox"
        checked={value === 'on'}
        disabled={disabled}
        onChange={({ target }) => onChange(target.checked ? 'on' : 'off')}
      />
      {label}
    </label>
  );
}
