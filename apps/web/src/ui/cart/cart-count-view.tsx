import type { ReactNode } from 'react';
import { formatCount } from '../format';
import styles from './cart-count-view.module.css';

export function CartCountView({ count }: { count: number }): ReactNode {
  return count > 0 && <span className={styles.count}>{formatCount(count)}</span>;
}
