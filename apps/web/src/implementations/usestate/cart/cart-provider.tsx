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
import { sendCoupon, sendLine, type LineChange } from '@/client/cart-requests';
import { toFailure } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { changeFor, shownLines, type LineEdit, type ShownLine } from '@/state/cart';
import { createRequiredContext } from '@/state/hooks/required-context';
import { useReportFailure } from '@/state/hooks/use-notices';
import { COUPON, ORDER } from '@/state/notices';
import type { RequestState } from '@/state/request';
import { IDLE, PENDING, toReceipt, type Receipt, type WriteState } from '@/state/write-state';
import { useFetch } from '../requests/use-fetch';

type CartAction =
  | { type: 'line'; change: LineChange }
  | { type: 'coupon'; code: string | null }
  | { type: 'checkout'; seen: Checkout };

interface Writes {
  couponWrite: WriteState;
  checkout: WriteState<Receipt>;
}

/** What the actions so far have come to. */
interface ActionState extends Writes {
  saved?: Cart;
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

export function CartProvider({ children }: { children: ReactNode }): ReactNode {
  const { connection } = useEnvironment();
  const { api, cartId } = connection;
  const reportFailure = useReportFailure();
  const { request, data, refetch } = useFetch(['cart', 'catalogue'], null, () =>
    api('getCart', { params: { cartId } }),
  );

  // React runs these one after another. One that threw would cancel those behind it.
  async function cartAction(state: ActionState, action: CartAction): Promise<ActionState> {
    try {
      switch (action.type) {
        case 'line':
          return { ...state, saved: await sendLine(connection, action.change), checkout: IDLE };
        case 'coupon':
          return { ...state, saved: await sendCoupon(connection, action.code), couponWrite: IDLE };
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

  const [{ saved, ...writes }, dispatchAction] = useActionState(cartAction, {
    couponWrite: IDLE,
    checkout: IDLE,
  });
  // Both a fetch and an action answer with the whole cart.
  const latest = saved && saved.version > (data?.version ?? 0) ? saved : data;
  const [cart, showOptimistic] = useOptimistic(
    { ...writes, lines: latest?.lines ?? [], coupon: latest?.coupon ?? null },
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
