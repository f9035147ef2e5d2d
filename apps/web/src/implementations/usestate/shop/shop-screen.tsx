import type { ReactNode } from 'react';
import { ShopView } from '@/ui/shop/shop-view';
import { Cart } from '../cart/cart';
import { Orders } from '../orders/orders';
import { Products } from './products';

export function ShopScreen(): ReactNode {
  return <ShopView products={<Products />} cart={<Cart />} orders={<Orders />} />;
}
