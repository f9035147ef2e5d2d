import { memo, type ReactNode } from 'react';
import { randomId } from '@/client/random-id';
import type { ShownLine } from '@/state/cart';
import { CartLineView } from '@/ui/cart/cart-line-view';
import { CartView } from '@/ui/cart/cart-view';
import { useCartDispatch, useCartState } from './cart-provider';
import { linesOf } from './cart-reducer';

export function Cart(): ReactNode {
  const dispatch = useCartDispatch();
  const state = useCartState();

  return (
    <CartView
      request={state.read}
      lines={linesOf(state)}
      coupon={state.confirmed?.coupon ?? null}
      pendingCount={state.outbox.filter(({ kind }) => kind === 'line').length}
      couponWrite={state.couponWrite}
      checkout={state.checkout}
      renderLine={(line) => <Line key={line.product.id} {...line} />}
      onCouponChange={(code) =>
        dispatch({ type: 'couponSubmitted', idempotencyKey: randomId(), code })
      }
      onCheckout={(seen) => dispatch({ type: 'checkoutStarted', idempotencyKey: randomId(), seen })}
      onRetry={() => dispatch({ type: 'invalidated' })}
    />
  );
}

const Line = memo(function Line(line: ShownLine): ReactNode {
  const dispatch = useCartDispatch();
  return (
    <CartLineView
      {...line}
      onEdit={(edit) =>
        dispatch({ type: 'lineEdited', idempotencyKey: randomId(), product: line.product, edit })
      }
    />
  );
});
