import type { ReactNode } from 'react';
import { countItems, shownLines } from '@/state/shop/cart';
import { useWaitingChanges } from '@/sync/shop/cart-guards';
import { CartCountView } from '@/ui/cart/cart-count-view';
import { useGetCartQuery } from './cart-api';

export function CartCount(): ReactNode {
  const lines = shownLines(useGetCartQuery().data?.lines ?? [], useWaitingChanges());
  return <CartCountView count={countItems(lines)} />;
}
