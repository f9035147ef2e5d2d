import type { CartLine } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { CartLineView } from '@/ui/cart/cart-line-view';
import { CartView } from '@/ui/cart/cart-view';
import { useCart, useEditLine } from './cart-provider';

export function Cart(): ReactNode {
  const { submit, refetch, ...cart } = useCart();

  return (
    <CartView
      {...cart}
      pendingCount={0}
      renderLine={({ product, quantity }) => (
        <Line key={product.id} product={product} quantity={quantity} />
      )}
      onCouponChange={(code) => submit({ type: 'coupon', code })}
      onCheckout={(seen) => submit({ type: 'checkout', seen })}
      onRetry={refetch}
    />
  );
}

const Line = memo(function Line(line: CartLine): ReactNode {
  const editLine = useEditLine();
  return <CartLineView {...line} onEdit={(edit) => editLine(line.product, edit)} />;
});
