import { memo, type ReactNode } from 'react';
import { shownLines, type ShownLine } from '@/state/shop/cart';
import { useReportFailure } from '@/state/hooks/use-notices';
import { COUPON, ORDER } from '@/state/shop/notices';
import { useWaitingChanges } from '@/sync/shop/cart-guards';
import { CartLineView } from '@/ui/cart/cart-line-view';
import { CartView } from '@/ui/cart/cart-view';
import { toRequestState, toWriteState } from '../requests/view-states';
import {
  CHECKOUT,
  COUPON_WRITE,
  useGetCartQuery,
  usePlaceOrderMutation,
  useSaveCouponMutation,
} from './cart-api';
import { useEditLine } from './use-edit-line';

export function Cart(): ReactNode {
  const cart = useGetCartQuery();
  const waiting = useWaitingChanges();
  // Scenario: one-of-two-fails
  const lines = shownLines(cart.data?.lines ?? [], waiting);
  const [saveCoupon, couponWrite] = useSaveCouponMutation(COUPON_WRITE);
  const [placeOrder, checkout] = usePlaceOrderMutation(CHECKOUT);
  const reportFailure = useReportFailure();

  return (
    <CartView
      request={toRequestState(cart)}
      lines={lines}
      coupon={cart.data?.coupon ?? null}
      pendingCount={waiting.length}
      couponWrite={toWriteState(couponWrite)}
      checkout={toWriteState(checkout)}
      renderLine={(line) => <Line key={line.product.id} {...line} />}
      onCouponChange={(code) => {
        saveCoupon(code)
          .unwrap()
          .catch((error: unknown) => reportFailure('cartForm', COUPON, error));
      }}
      onCheckout={(seen) => {
        placeOrder(seen)
          .unwrap()
          .catch((error: unknown) => reportFailure('cartForm', ORDER, error));
      }}
      onRetry={() => void cart.refetch()}
    />
  );
}

const Line = memo(function Line(line: ShownLine): ReactNode {
  return <CartLineView {...line} onEdit={useEditLine(line.product)} />;
});
