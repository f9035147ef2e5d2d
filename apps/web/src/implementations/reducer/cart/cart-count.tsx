import type { ReactNode } from 'react';
import { countItems } from '@/state/cart';
import { CartCountView } from '@/ui/cart/cart-count-view';
import { useCartState } from './cart-provider';
import { linesOf } from './cart-reducer';

export function CartCount(): ReactNode {
  return <CartCountView count={countItems(linesOf(useCartState()))} />;
}
