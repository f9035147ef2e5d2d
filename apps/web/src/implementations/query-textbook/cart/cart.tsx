import { useMutation, useMutationState, useQuery, useQueryClient } from '@tanstack/react-query';
import type { Checkout } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { sendCoupon } from '@/client/shop/requests';
import { useEnvironment } from '@/implementations/environment';
import type { ShownLine } from '@/state/shop/cart';
import { useReportFailure } from '@/state/hooks/use-notices';
import { WaitingContext } from '@/state/shop/waiting-context';
import { COUPON, ORDER } from '@/state/shop/notices';
import { toReceipt, type Receipt } from '@/state/shop/orders';
import { CartLineView } from '@/ui/cart/cart-line-view';
import { CartView } from '@/ui/cart/cart-view';
import { useInvalidate } from '../requests/use-invalidate';
import { toRequestState, useWriteState } from '../requests/view-states';
import { cartQuery, useEditLine } from './cart-queries';

const PAUSED = { reason: 'You are offline.' };

export function Cart(): ReactNode {
  const { connection } = useEnvironment();
  const { api, cartId } = connection;
  const client = useQueryClient();
  const reportFailure = useReportFailure();
  const cart = useQuery(cartQuery(connection));
  const changes = useMutationState({ filters: { mutationKey: ['line'], status: 'pending' } });

  const coupon = useMutation({
    mutationKey: ['coupon'],
    mutationFn: (code: string | null) => sendCoupon(connection, code),
    onSuccess: (saved) => client.setQueryData(cartQuery(connection).queryKey, saved),
    onError: (error) => reportFailure('cartForm', COUPON, error),
  });
  const checkout = useMutation({
    mutationKey: ['checkout'],
    mutationFn: (body: Checkout) => api('placeOrder', { params: { cartId }, body }).then(toReceipt),
    onError: (error) => reportFailure('cartForm', ORDER, error),
    onSettled: useInvalidate('cart', 'orders', 'catalogue'),
  });

  return (
    <WaitingContext value={changes.some(({ isPaused }) => isPaused) ? PAUSED : undefined}>
      <CartView
        request={toRequestState(cart)}
        lines={cart.data?.lines ?? []}
        coupon={cart.data?.coupon ?? null}
        pendingCount={changes.length}
        couponWrite={useWriteState(['coupon'])}
        checkout={useWriteState<Receipt>(['checkout'])}
        renderLine={(line) => <Line key={line.product.id} {...line} />}
        onCouponChange={coupon.mutate}
        onCheckout={checkout.mutate}
        onRetry={() => void cart.refetch()}
      />
    </WaitingContext>
  );
}

const Line = memo(function Line(line: ShownLine): ReactNode {
  return <CartLineView {...line} onEdit={useEditLine(line.product)} />;
});
