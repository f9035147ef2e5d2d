import type { Product } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { formatCount, formatMoney } from '../format';
import { useRenderCount } from '../view-context';
import styles from './shop.module.css';

const LOW_STOCK = 5;

export function ProductRowView({
  product,
  onAdd,
}: {
  product: Product;
  onAdd: () => void;
}): ReactNode {
  const { id, name, price, stock } = product;
  useRenderCount('ProductRow', id);

  return (
    <li className={styles.product}>
      <span className={`truncate ${styles.name}`} title={name}>
        {name}
      </span>{' '}
      <span className={styles.stock} data-low={stock <= LOW_STOCK}>
        {stock === 0 ? 'Sold out' : `${formatCount(stock)} left`}
      </span>{' '}
      <span className={styles.price}>{formatMoney(price)}</span>{' '}
      <button
        type="button"
        aria-label={`Add ${name} to cart`}
        disabled={stock === 0}
        onClick={onAdd}
      >
        Add
      </button>
    </li>
  );
}
