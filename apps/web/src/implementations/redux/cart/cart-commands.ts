import type { Checkout, Product } from '@state-lab/shared';
import { randomId } from '@/client/random-id';
import { changeFor, type LineEdit } from '@/state/cart';
import type { AppThunk } from '../store';
import { placeOrder, saveCoupon, saveLine } from './cart-requests';
import { selectJoinedLines } from './cart-selectors';
import { checkoutStarted, couponSubmitted, lineEdited } from './cart-slice';

// Lines, the coupon and the checkout share one queue, so they reach the server in order.
// Scenario: rapid-quantity, remove-while-pending, checkout-while-pending
const QUEUE = 'cart';

export const editLine =
  (product: Product, edit: LineEdit): AppThunk =>
  (dispatch, getState, { inTurn }) => {
    const { confirmed, pending } = selectJoinedLines(getState());
    const change = changeFor(confirmed, pending, product, edit);
    if (!change) return;
    const line = {
      key: randomId(),
      productId: product.id,
      quantity: change.quantity,
      isAdd: change.isAdd,
    };
    dispatch(lineEdited(line));
    void inTurn(QUEUE, () => dispatch(saveLine({ ...line, name: product.name })));
  };

export const changeCoupon =
  (code: string | null): AppThunk =>
  (dispatch, _getState, { inTurn }) => {
    dispatch(couponSubmitted());
    void inTurn(QUEUE, () => dispatch(saveCoupon({ key: randomId(), code })));
  };

export const checkOut =
  (seen: Checkout): AppThunk =>
  (dispatch, getState, { inTurn }) => {
    // Scenario: double-checkout
    if (getState().cart.checkout.status === 'pending') return;
    dispatch(checkoutStarted());
    void inTurn(QUEUE, () => dispatch(placeOrder({ seen, cartVersion: getState().cart.version })));
  };
