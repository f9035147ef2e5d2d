import type { ReactNode } from 'react';
import { CartCountView } from '@/ui/cart/cart-count-view';
import { useAppSelector } from '../hooks';
import { selectItemCount } from './cart-slice';

export function CartCount(): ReactNode {
  return <CartCountView count={useAppSelector(selectItemCount)} />;
}
