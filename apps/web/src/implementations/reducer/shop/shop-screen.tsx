import type { ReactNode } from 'react';
import { ShopView } from '@/ui/shop/shop-view';
import { Cart } from '../cart/cart';
import { useCart } from '../cart/cart-provider';
import { Orders } from '../orders/orders';
import { Products } from './products';

export function ShopScreen(): ReactNode {
  return (
    <ShopView
      isPlacingOrder={useCart().checkout.status === 'pending'}
      products={<Products />}
      cart={<Cart />}
      orders={<Orders />}
    />
  );
}
