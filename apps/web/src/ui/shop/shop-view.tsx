import type { ReactNode } from 'react';
import { Screen } from '../shell/screen';
import { CartLockedContext } from './product-row-view';
import styles from './shop.module.css';

interface ShopViewProps extends Record<'products' | 'cart' | 'orders', ReactNode> {
  isPlacingOrder?: boolean;
}

/** Only the layout. Each part has state of its own, so a change in one renders no other. */
export function ShopView({
  products,
  cart,
  orders,
  isPlacingOrder = false,
}: ShopViewProps): ReactNode {
  return (
    <Screen title="Shop">
      <div className={styles.shop}>
        <div className={styles.products}>
          <CartLockedContext value={isPlacingOrder}>{products}</CartLockedContext>
        </div>
        <div className={styles.cart}>{cart}</div>
        <div className={styles.orders}>{orders}</div>
      </div>
    </Screen>
  );
}
