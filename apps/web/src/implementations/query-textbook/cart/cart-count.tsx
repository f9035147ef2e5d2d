import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useEnvironment } from '@/implementations/environment';
import { countItems } from '@/state/shop/cart';
import { CartCountView } from '@/ui/cart/cart-count-view';
import { cartQuery } from './cart-queries';

export function CartCount(): ReactNode {
  const { data } = useQuery(cartQuery(useEnvironment().connection));
  return <CartCountView count={countItems(data?.lines ?? [])} />;
}
