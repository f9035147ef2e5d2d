import type { ReactNode } from 'react';
import { ShopView } from '@/ui/shop/shop-view';
import { Cart } from '../cart/cart';
import { selectCheckout } from '../cart/cart-slice';
import { useAppSelector } from '../hooks';
import { Orders } from '../orders/orders';
import { Products } from './products';

export function ShopScreen(): ReactNode {
  const isPlacingOrder = useAppSelector(selectCheckout).status === 'pending';
  return (
    <ShopView
      isPlacingOrder={isPlacingOrder}
      products={<Products />}
      cart={<Cart />}
      orders={<Orders />}
    />
  );
}
