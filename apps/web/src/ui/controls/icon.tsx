import { memo, type ReactNode } from 'react';
import styles from './icon.module.css';

const PATHS = {
  left: 'M10 3.5 5.5 8l4.5 4.5',
  right: 'M6 3.5 10.5 8 6 12.5',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  plus: 'M3.5 8h9M8 3.5v9',
  minus: 'M3.5 8h9',
  close: 'm4 4 8 8M12 4l-8 8',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  refresh: 'M13.5 8a5.5 5.5 0 1 1-1.8-4.1L13.5 5.5M13.5 2v3.5H10',
};

export const Icon = memo(function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg aria-hidden className={styles.icon}>
      <path d={PATHS[name]} />
    </svg>
  );
});
