import type { ReactNode } from 'react';
import { Screen } from '../shell/screen';
import styles from './shop.module.css';

/** Only the layout. Each part has state of its own, so a change in one renders no other. */
export function ShopView({
  products,
  cart,
  orders,
}: Record<'products' | 'cart' | 'orders', ReactNode>): ReactNode {
  return (
    <Screen title="Shop">
      <div className={styles.shop}>
        <div className={styles.products}>{products}</div>
        <div className={styles.cart}>{cart}</div>
        <div className={styles.orders}>{orders}</div>
      </div>
    </Screen>
  );
}
