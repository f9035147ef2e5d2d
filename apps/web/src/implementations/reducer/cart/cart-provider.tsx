import type { Cart, Checkout, Product } from '@state-lab/shared';
import { useCallback, useReducer, useState, type ReactNode } from 'react';
import { sendCoupon } from '@/client/shop/requests';
import { toFailure } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { shownLines, type LineEdit, type ShownLine } from '@/state/shop/cart';
import { createRequiredContext } from '@/state/hooks/required-context';
import { useReportFailure } from '@/state/hooks/use-notices';
import { COUPON, ORDER } from '@/state/shop/notices';
import type { RequestState } from '@/state/request';
import { IDLE, PENDING, type WriteState } from '@/state/write-state';
import { toReceipt, type Receipt } from '@/state/shop/orders';
import {
  useCartAnswers,
  useEditLine as useStoreEdit,
  useWaitingChanges,
} from '@/sync/shop/cart-guards';
import { useChanges } from '../changes/use-changes';
import { useLists } from '../requests/lists-provider';
import { useFetch } from '../requests/use-fetch';

type CartAction = { type: 'coupon'; code: string | null } | { type: 'checkout'; seen: Checkout };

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
  pendingCount: number;
  submit: (action: CartAction) => void;
  refetch: () => void;
}

type EditLine = (product: Product, edit: LineEdit) => void;

const [CartContext, useCart] = createRequiredContext<CartValue>('Cart');
const [EditLineContext, useEditLine] = createRequiredContext<EditLine>('EditLine');

export { useCart, useEditLine };

/** Not Actions, since React would end each only when all that overlap it had ended. */
function writesReducer(
  cart: Writes,
  action: CartAction | { type: 'line' } | { type: 'ended'; writes: Partial<Writes> },
): Writes {
  switch (action.type) {
    case 'ended':
      return { ...cart, ...action.writes };
    case 'line':
      // The last order's confirmation or error no longer describes the cart.
      return cart.checkout.status === 'pending' ? cart : { ...cart, checkout: IDLE };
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
  const { orders, products } = useLists();
  // The guarded client answers with the newest cart that it has seen, so every answer can be shown.
  const [saved, setCart] = useState<Cart>();
  const fetchCart = useCallback(
    async (_: unknown, signal: AbortSignal) => {
      const cart = await api('getCart', { params: { cartId }, signal });
      setCart(cart);
      return cart;
    },
    [api, cartId],
  );
  const { request, refetch } = useFetch(fetchCart);
  useCartAnswers(setCart);
  useChanges('cart', refetch);
  useChanges('catalogue', refetch);

  async function cartAction(action: CartAction): Promise<Partial<Writes>> {
    try {
      switch (action.type) {
        case 'coupon':
          await sendCoupon(connection, action.code);
          return { couponWrite: IDLE };
        case 'checkout': {
          const order = await api('placeOrder', { params: { cartId }, body: action.seen });
          for (const list of [orders, ...Object.values(products)]) {
            list.dispatch({ type: 'invalidated' });
          }
          return { checkout: { status: 'succeeded', result: toReceipt(order) } };
        }
      }
    } catch (error) {
      refetch();
      const failed = { status: 'failed', failure: toFailure(error) } as const;
      switch (action.type) {
        case 'coupon':
          reportFailure('cartForm', COUPON, error);
          return { couponWrite: failed };
        case 'checkout':
          reportFailure('cartForm', ORDER, error);
          return { checkout: failed };
      }
    }
  }

  const [writes, dispatch] = useReducer(writesReducer, {
    couponWrite: IDLE,
    checkout: IDLE,
  });
  const waiting = useWaitingChanges();
  // Scenario: one-of-two-fails
  const lines = shownLines(saved?.lines ?? [], waiting);
  const cart = { ...writes, lines, coupon: saved?.coupon ?? null };

  function submit(action: CartAction): void {
    dispatch(action);
    void cartAction(action).then((ended) => dispatch({ type: 'ended', writes: ended }));
  }

  const storeEdit = useStoreEdit();
  const editLine = useCallback<EditLine>(
    (product, edit) => {
      storeEdit(product, edit);
      dispatch({ type: 'line' });
    },
    [storeEdit],
  );

  return (
    <CartContext value={{ ...cart, request, pendingCount: waiting.length, submit, refetch }}>
      <EditLineContext value={editLine}>{children}</EditLineContext>
    </CartContext>
  );
}
