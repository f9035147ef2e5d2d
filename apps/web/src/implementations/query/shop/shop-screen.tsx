import { useIsMutating } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ShopView } from '@/ui/shop/shop-view';
import { Cart } from '../cart/cart';
import { Orders } from '../orders/orders';
import { Products } from './products';

export function ShopScreen(): ReactNode {
  const isPlacingOrder = useIsMutating({ mutationKey: ['checkout'] }) > 0;
  return (
    <ShopView
      isPlacingOrder={isPlacingOrder}
      products={<Products />}
      cart={<Cart />}
      orders={<Orders />}
    />
  );
}
