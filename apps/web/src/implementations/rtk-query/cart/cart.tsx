import { memo, type ReactNode } from 'react';
import type { ShownLine } from '@/state/cart';
import { dataOf } from '@/state/request';
import { CartLineView } from '@/ui/cart/cart-line-view';
import { CartView } from '@/ui/cart/cart-view';
import { useAppDispatch } from '../hooks';
import { toWriteState } from '../requests/view-states';
import {
  cartApi,
  CHECKOUT,
  COUPON_WRITE,
  editLine,
  usePlaceOrderMutation,
  useSaveCouponMutation,
} from './cart-api';
import { useCart } from './use-cart';

export function Cart(): ReactNode {
  const dispatch = useAppDispatch();
  const cart = useCart();
  const [saveCoupon, couponWrite] = useSaveCouponMutation(COUPON_WRITE);
  const [placeOrder, checkout] = usePlaceOrderMutation(CHECKOUT);

  return (
    <CartView
      {...cart}
      coupon={dataOf(cart.request)?.coupon ?? null}
      couponWrite={toWriteState(couponWrite)}
      checkout={toWriteState(checkout)}
      renderLine={(line) => <Line key={line.product.id} {...line} />}
      onCouponChange={(code) => void saveCoupon(code)}
      onCheckout={(seen) => void placeOrder(seen)}
      onRetry={() => dispatch(cartApi.util.invalidateTags(['Cart']))}
    />
  );
}

const Line = memo(function Line(line: ShownLine): ReactNode {
  const dispatch = useAppDispatch();
  return <CartLineView {...line} onEdit={(edit) => dispatch(editLine(line.product, edit))} />;
});
