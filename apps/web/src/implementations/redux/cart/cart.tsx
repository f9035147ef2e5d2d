import { memo, type ReactNode } from 'react';
import type { ShownLine } from '@/state/shop/cart';
import { useReportFailure } from '@/state/hooks/use-notices';
import { COUPON, ORDER } from '@/state/shop/notices';
import { useEditLine } from '@/sync/shop/cart-guards';
import { CartLineView } from '@/ui/cart/cart-line-view';
import { CartView } from '@/ui/cart/cart-view';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import { selectRequest } from '../requests/requests-slice';
import { toRequestState } from '../requests/use-fetch';
import {
  fetchCart,
  placeOrder,
  saveCoupon,
  selectHasCart,
  selectCheckout,
  selectCoupon,
  selectCouponWrite,
  selectLines,
  selectTotals,
  selectWaiting,
} from './cart-slice';

export function Cart(): ReactNode {
  const dispatch = useAppDispatch();
  const reportFailure = useReportFailure();
  const request = useAppSelector((state) => selectRequest(state, fetchCart));
  const hasCart = useAppSelector(selectHasCart);

  return (
    <CartView
      request={toRequestState(request, hasCart || undefined)}
      lines={useAppSelector(selectLines)}
      coupon={useAppSelector(selectCoupon)}
      totals={useAppSelector(selectTotals)}
      pendingCount={useAppSelector(selectWaiting).length}
      couponWrite={useAppSelector(selectCouponWrite)}
      checkout={useAppSelector(selectCheckout)}
      renderLine={(line) => <Line key={line.product.id} {...line} />}
      onCouponChange={(code) => {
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
  const editLine = useEditLine();
  return <CartLineView {...line} onEdit={(edit) => editLine(line.product, edit)} />;
});
