import type { CartLine } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { CartLineView } from '@/ui/cart/cart-line-view';
import { CartView } from '@/ui/cart/cart-view';
import { useAppDispatch, useAppSelector } from '../hooks';
import { Notices } from '../notices/notices';
import { changeCoupon, checkOut, editLine } from './cart-commands';
import { cartRefreshRequested } from './cart-reads';
import { selectCartRequest, selectLines } from './cart-selectors';
import { cartSlice } from './cart-slice';

export function Cart(): ReactNode {
  const dispatch = useAppDispatch();
  const { coupon, pending, couponWrite, checkout } = useAppSelector(cartSlice.selectSlice);
  const request = useAppSelector(selectCartRequest);
  const lines = useAppSelector(selectLines);

  return (
    <CartView
      request={request}
      lines={lines}
      coupon={coupon}
      isSaving={pending.length > 0}
      couponWrite={couponWrite}
      checkout={checkout}
      notices={<Notices />}
      renderLine={({ product, quantity }) => (
        <Line key={product.id} product={product} quantity={quantity} />
      )}
      onCouponChange={(code) => dispatch(changeCoupon(code))}
      onCheckout={(seen) => dispatch(checkOut(seen))}
      onRetry={() => dispatch(cartRefreshRequested())}
    />
  );
}

const Line = memo(function Line(line: CartLine): ReactNode {
  const dispatch = useAppDispatch();
  return <CartLineView {...line} onEdit={(edit) => dispatch(editLine(line.product, edit))} />;
});
