import type { ReactNode } from 'react';
import { ShopView } from '@/ui/shop/shop-view';
import { Cart } from '../cart/cart';
import { CHECKOUT, usePlaceOrderMutation } from '../cart/cart-api';
import { Orders } from '../orders/orders';
import { Products } from './products';

export function ShopScreen(): ReactNode {
  const isPlacingOrder = usePlaceOrderMutation(CHECKOUT)[1].isLoading;
  return (
    <ShopView
      isPlacingOrder={isPlacingOrder}
      products={<Products />}
      cart={<Cart />}
      orders={<Orders />}
    />
  );
}
