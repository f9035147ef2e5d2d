import { useQueryClient } from '@tanstack/react-query';
import type { CartLine } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { ContextNotices } from '@/implementations/context-notices';
import { dataOf } from '@/state/request';
import type { Receipt } from '@/state/write-state';
import { CartLineView } from '@/ui/cart/cart-line-view';
import { CartView } from '@/ui/cart/cart-view';
import { invalidate } from '../requests/invalidate';
import { useLastWrite } from '../requests/use-last-write';
import { cartMutationKeys, useChangeCoupon, useCheckOut, useEditLine } from './cart-mutations';
import { cartKeys } from './cart-queries';
import { useCart } from './use-cart';

export function Cart(): ReactNode {
  const client = useQueryClient();
  const { request, lines, isSaving } = useCart();
  const couponWrite = useLastWrite(cartMutationKeys.coupon);
  const checkout = useLastWrite<Receipt>(cartMutationKeys.checkout);
  const changeCoupon = useChangeCoupon();
  const checkOut = useCheckOut();

  return (
    <CartView
      request={request}
      lines={lines}
      coupon={dataOf(request)?.coupon ?? null}
      isSaving={isSaving}
      couponWrite={couponWrite}
      checkout={checkout}
      notices={<ContextNotices />}
      renderLine={(line) => <Line key={line.product.id} {...line} />}
      onCouponChange={changeCoupon}
      onCheckout={checkOut}
      onRetry={() => void invalidate(client, cartKeys.contents)}
    />
  );
}

const Line = memo(function Line(line: CartLine): ReactNode {
  return <CartLineView {...line} onEdit={useEditLine(line.product)} />;
});
