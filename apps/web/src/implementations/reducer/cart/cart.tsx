import { memo, type ReactNode } from 'react';
import type { ShownLine } from '@/state/shop/cart';
import { CartLineView } from '@/ui/cart/cart-line-view';
import { CartView } from '@/ui/cart/cart-view';
import { useCart, useEditLine } from './cart-provider';

export function Cart(): ReactNode {
  const { submit, refetch, ...cart } = useCart();

  return (
    <CartView
      {...cart}
      renderLine={(line) => <Line key={line.product.id} {...line} />}
      onCouponChange={(code) => submit({ type: 'coupon', code })}
      onCheckout={(seen) => submit({ type: 'checkout', seen })}
      onRetry={refetch}
    />
  );
}

const Line = memo(function Line(line: ShownLine): ReactNode {
  const editLine = useEditLine();
  return <CartLineView {...line} onEdit={(edit) => editLine(line.product, edit)} />;
});
