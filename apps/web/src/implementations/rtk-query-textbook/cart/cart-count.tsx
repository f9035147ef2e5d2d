import type { ReactNode } from 'react';
import { countItems } from '@/state/shop/cart';
import { CartCountView } from '@/ui/cart/cart-count-view';
import { useGetCartQuery } from './cart-api';

export function CartCount(): ReactNode {
  return <CartCountView count={countItems(useGetCartQuery().data?.lines ?? [])} />;
}
