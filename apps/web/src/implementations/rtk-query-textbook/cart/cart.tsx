import type { CartLine } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { useReportFailure } from '@/state/hooks/use-notices';
import { COUPON, ORDER } from '@/state/shop/notices';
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
  const [saveCoupon, couponWrite] = useSaveCouponMutation(COUPON_WRITE);
  const [placeOrder, checkout] = usePlaceOrderMutation(CHECKOUT);
  const reportFailure = useReportFailure();

  return (
    <CartView
      request={toRequestState(cart)}
      lines={cart.data?.lines ?? []}
      coupon={cart.data?.coupon ?? null}
      pendingCount={0}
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

const Line = memo(function Line(line: CartLine): ReactNode {
  return <CartLineView {...line} onEdit={useEditLine(line.product)} />;
});
