import { useQueryClient } from '@tanstack/react-query';
import { memo, type ReactNode } from 'react';
import type { ShownLine } from '@/state/cart';
import { dataOf } from '@/state/request';
import type { Receipt } from '@/state/write-state';
import { CartLineView } from '@/ui/cart/cart-line-view';
import { CartView } from '@/ui/cart/cart-view';
import { invalidate } from '../requests/invalidate';
import { useLatestState } from '../requests/use-pending';
import { toWriteState } from '../requests/view-states';
import { useEditLine, usePlaceOrder, useSaveCoupon } from './cart-mutations';
import { cartKeys, cartMutationKeys, useCart } from './cart-queries';

export function Cart(): ReactNode {
  const client = useQueryClient();
  const cart = useCart();

  return (
    <CartView
      {...cart}
      coupon={dataOf(cart.request)?.coupon ?? null}
      couponWrite={toWriteState(useLatestState(cartMutationKeys.coupon))}
      checkout={toWriteState(useLatestState<Receipt>(cartMutationKeys.checkout))}
      renderLine={(line) => <Line key={line.product.id} {...line} />}
      onCouponChange={useSaveCoupon()}
      onCheckout={usePlaceOrder()}
      onRetry={() => void invalidate(client, cartKeys.contents)}
    />
  );
}

const Line = memo(function Line(line: ShownLine): ReactNode {
  return <CartLineView {...line} onEdit={useEditLine(line.product)} />;
});
