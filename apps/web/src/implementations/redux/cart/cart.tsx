import { memo, type ReactNode } from 'react';
import type { ShownLine } from '@/state/cart';
import { useReportFailure } from '@/state/hooks/use-notices';
import { COUPON, ORDER } from '@/state/notices';
import { CartLineView } from '@/ui/cart/cart-line-view';
import { CartView } from '@/ui/cart/cart-view';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import {
  editLine,
  selectCartRequest,
  selectCheckout,
  selectCoupon,
  selectCouponWrite,
  selectLines,
  selectPendingCount,
  selectTotals,
} from './cart-slice';
import { placeOrder, saveCoupon } from './cart-thunks';

export function Cart(): ReactNode {
  const dispatch = useAppDispatch();
  const reportFailure = useReportFailure();

  return (
    <CartView
      request={useAppSelector(selectCartRequest)}
      lines={useAppSelector(selectLines)}
      coupon={useAppSelector(selectCoupon)}
      totals={useAppSelector(selectTotals)}
      pendingCount={useAppSelector(selectPendingCount)}
      couponWrite={useAppSelector(selectCouponWrite)}
      checkout={useAppSelector(selectCheckout)}
      renderLine={(line) => <Line key={line.product.id} {...line} />}
      onCouponChange={(code) => {
        // Scenario: left-before-failure
        dispatch(saveCoupon(code))
          .unwrap()
          .catch((error: unknown) => reportFailure('cartForm', COUPON, error));
      }}
      onCheckout={(seen) => {
        dispatch(placeOrder(seen))
          .unwrap()
          .catch((error: unknown) => reportFailure('cartForm', ORDER, error));
      }}
      onRetry={() => dispatch(dataChanged('cart'))}
    />
  );
}

const Line = memo(function Line(line: ShownLine): ReactNode {
  const dispatch = useAppDispatch();
  return <CartLineView {...line} onEdit={(edit) => dispatch(editLine(line.product, edit))} />;
});
