import type { ReactNode } from 'react';
import { countItems } from '@/state/shop/cart';
import { CartCountView } from '@/ui/cart/cart-count-view';
import { useCart } from './cart-queries';

export function CartCount(): ReactNode {
  return <CartCountView count={countItems(useCart().lines)} />;
}
