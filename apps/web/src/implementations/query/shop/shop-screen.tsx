import type { ReactNode } from 'react';
import { ShopView } from '@/ui/shop/shop-view';
import { Cart } from '../cart/cart';
import { cartMutationKeys } from '../cart/cart-queries';
import { Orders } from '../orders/orders';
import { usePending } from '../requests/use-pending';
import { Products } from './products';

export function ShopScreen(): ReactNode {
  // Scenario: add-during-checkout
  const isPlacingOrder = usePending(cartMutationKeys.checkout).length > 0;
  return (
    <ShopView
      isPlacingOrder={isPlacingOrder}
      products={<Products />}
      cart={<Cart />}
      orders={<Orders />}
    />
  );
}
