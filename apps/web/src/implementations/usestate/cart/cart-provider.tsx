import type { Cart, Checkout, Product } from '@state-lab/shared';
import {
  startTransition,
  useActionState,
  useCallback,
  useLayoutEffect,
  useOptimistic,
  useRef,
  type ReactNode,
} from 'react';
import { sendCoupon, sendLine, type LineChange } from '@/client/shop/requests';
import type { Connection } from '@/client/connection';
import { toFailure } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { changeFor, shownLines, type LineEdit, type ShownLine } from '@/state/shop/cart';
import { createRequiredContext } from '@/state/hooks/required-context';
import { useReportFailure } from '@/state/hooks/use-notices';
import { COUPON, ORDER } from '@/state/shop/notices';
import { dataOf, type RequestState } from '@/state/request';
import { IDLE, PENDING, type WriteState } from '@/state/write-state';
import { toReceipt, type Receipt } from '@/state/shop/orders';
import { useChanges } from '../changes/use-changes';
import { useFetch } from '../requests/use-fetch';

type CartAction =
  | { type: 'line'; change: LineChange }
  | { type: 'coupon'; code: string | null }
  | { type: 'checkout'; seen: Checkout };

interface Writes {
  couponWrite: WriteState;
  checkout: WriteState<Receipt>;
}

interface ShownCart extends Writes {
  lines: ShownLine[];
  coupon: Cart['coupon'];
}

interface CartValue extends ShownCart {
  request: RequestState<Cart>;
  submit: (action: CartAction) => void;
  refetch: () => void;
}

type EditLine = (product: Product, edit: LineEdit) => void;

const [CartContext, useCart] = createRequiredContext<CartValue>('Cart');
const [EditLineContext, useEditLine] = createRequiredContext<EditLine>('EditLine');

export { useCart, useEditLine };

/** What the cart looks like while an action is under way. */
function optimisticReducer(cart: ShownCart, action: CartAction): ShownCart {
  switch (action.type) {
    case 'line':
      return { ...cart, lines: shownLines(cart.lines, [action.change]), checkout: IDLE };
    case 'coupon':
      return { ...cart, couponWrite: PENDING };
    case 'checkout':
      return { ...cart, checkout: PENDING };
  }
}

const fetchCart = ({ api, cartId }: Connection) => api('getCart', { params: { cartId } });

export function CartProvider({ children }: { children: ReactNode }): ReactNode {
  const { connection } = useEnvironment();
  const { api, cartId } = connection;
  const reportFailure = useReportFailure();
  const { request, dispatch, refetch } = useFetch(fetchCart);
  // Not a Transition, which could commit after a queued Action's optimistic state has gone.
  const setCart = (data: Cart) => dispatch({ type: 'succeeded', data });
  useChanges('cart', refetch);
  useChanges('catalogue', refetch);

  // React runs these one after another. One that threw would cancel those behind it.
  async function cartAction(state: Writes, action: CartAction): Promise<Writes> {
    try {
      switch (action.type) {
        case 'line':
          setCart(await sendLine(connection, action.change));
          return { ...state, checkout: IDLE };
        case 'coupon':
          setCart(await sendCoupon(connection, action.code));
          return { ...state, couponWrite: IDLE };
        case 'checkout': {
          const order = await api('placeOrder', { params: { cartId }, body: action.seen });
          refetch();
          return { ...state, checkout: { status: 'succeeded', result: toReceipt(order) } };
        }
      }
    } catch (error) {
      refetch();
      const failed = { status: 'failed', failure: toFailure(error) } as const;
      switch (action.type) {
        case 'line':
          reportFailure('cartLine', action.change.product, error);
          return state;
        case 'coupon':
          reportFailure('cartForm', COUPON, error);
          return { ...state, couponWrite: failed };
        case 'checkout':
          reportFailure('cartForm', ORDER, error);
          return { ...state, checkout: failed };
      }
    }
  }

  const [writes, dispatchAction] = useActionState(cartAction, {
    couponWrite: IDLE,
    checkout: IDLE,
  });
  const saved = dataOf(request);
  const [cart, showOptimistic] = useOptimistic(
    { ...writes, lines: saved?.lines ?? [], coupon: saved?.coupon ?? null },
    optimisticReducer,
  );

  const submit = useCallback(
    (action: CartAction) =>
      startTransition(() => {
        showOptimistic(action);
        dispatchAction(action);
      }),
    [showOptimistic, dispatchAction],
  );

  // So that `editLine` stays the same, and memoised rows can skip their render.
  const lines = useRef(cart.lines);
  useLayoutEffect(() => void (lines.current = cart.lines));
  const editLine = useCallback<EditLine>(
    (product, edit) => {
      const change = changeFor(lines.current, [], product, edit);
      if (change) submit({ type: 'line', change });
    },
    [submit],
  );

  return (
    <CartContext value={{ ...cart, request, submit, refetch }}>
      <EditLineContext value={editLine}>{children}</EditLineContext>
    </CartContext>
  );
}
