import type { ReactNode } from 'react';
import { countItems } from '@/state/cart';
import { CartCountView } from '@/ui/cart/cart-count-view';
import { useCart } from './cart-provider';

export function CartCount(): ReactNode {
  return <CartCountView count={countItems(useCart().lines)} />;
}
