import type { Product } from '@state-lab/shared';
import { createContext, use, type ReactNode } from 'react';
import { useClearFailure } from '@/state/hooks/use-notices';
import { formatCount, formatMoney } from '../format';
import styles from './shop.module.css';

const LOW_STOCK = 5;

/** True while an order is being placed, when a change would aim at a cart that is about to go. */
export const CartLockedContext = createContext(false);

export function ProductRowView({
  product,
  onAdd,
}: {
  product: Product;
  onAdd: () => void;
}): ReactNode {
  const { id, name, price, stock } = product;
  const isLocked = use(CartLockedContext);
  const clearFailure = useClearFailure();

  return (
    <li className={styles.product}>
      <span className={styles.name}>{name}</span>{' '}
      <span className={styles.stock} data-low={stock <= LOW_STOCK}>
        {stock === 0 ? 'Sold out' : `${formatCount(stock)} left`}
      </span>{' '}
      <span className={styles.price}>{formatMoney(price)}</span>{' '}
      <button
        type="button"
        aria-label={`Add ${name} to cart`}
        disabled={stock === 0 || isLocked}
        onClick={() => {
          clearFailure('cartLine', id);
          onAdd();
        }}
      >
        Add
      </button>
    </li>
  );
}
