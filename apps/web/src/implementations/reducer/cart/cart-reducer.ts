import type { Checkout, Product } from '@state-lab/shared';
import type { Failure } from '@/client/failure';
import { shownLines, type LineEdit, type ShownLine } from '@/state/cart';
import { LOADING, requestReducer, type RequestState } from '@/state/request';
import { IDLE, PENDING, type Receipt, type WriteState } from '@/state/write-state';
import { newerCart, queuedChangeFor, type CachedCart, type QueuedChange } from '@/sync/cart';
import { outboxReducer, type Write } from '../requests/outbox';

type CartChange =
  | ({ kind: 'line' } & QueuedChange)
  | { kind: 'coupon'; code: string | null }
  | { kind: 'checkout'; seen: Checkout };

export type CartWrite = Write & CartChange;

export interface CartState {
  /** The newest that a read or a write has answered with. */
  confirmed?: CachedCart;
  read: RequestState<true>;
  outbox: CartWrite[];
  couponWrite: WriteState;
  checkout: WriteState<Receipt>;
}

export type CartAction =
  | { type: 'cartRead'; read: RequestState<true>; cart: CachedCart }
  | { type: 'readFailed'; read: RequestState<true>; failure: Failure }
  | { type: 'invalidated' }
  | { type: 'changeStored'; change: QueuedChange }
  | { type: 'lineEdited'; idempotencyKey: string; product: Product; edit: LineEdit }
  | { type: 'couponSubmitted'; idempotencyKey: string; code: string | null }
  | { type: 'checkoutStarted'; idempotencyKey: string; seen: Checkout }
  | { type: 'cartSaved'; write: CartWrite; cart: CachedCart }
  | { type: 'orderPlaced'; write: CartWrite; receipt: Receipt; cart: CachedCart }
  | { type: 'writeFailed'; write: CartWrite; failure: Failure };

export const INITIAL_CART: CartState = {
  read: LOADING,
  outbox: [],
  couponWrite: IDLE,
  checkout: IDLE,
};

const pendingLines = ({ outbox }: CartState): QueuedChange[] =>
  outbox.filter((write) => write.kind === 'line');

// Scenario: one-of-two-fails
export const linesOf = (state: CartState): ShownLine[] =>
  shownLines(state.confirmed?.lines ?? [], pendingLines(state));

export function cartReducer(state: CartState, action: CartAction): CartState {
  switch (action.type) {
    case 'cartRead':
      if (action.read !== state.read) return state;
      return { ...receive(state, action.cart), read: { status: 'loaded', data: true } };
    case 'readFailed':
      if (action.read !== state.read) return state;
      return { ...state, read: requestReducer(state.read, { ...action, type: 'failed' }) };
    case 'invalidated':
      return { ...state, read: requestReducer(state.read, { type: 'started' }) };
    case 'changeStored': {
      // This page's own changes are in the outbox before they are stored.
      const { idempotencyKey } = action.change;
      const isKnown = state.outbox.some((write) => write.idempotencyKey === idempotencyKey);
      return isKnown ? state : queueLine(state, action.change);
    }
    case 'lineEdited': {
      const change = queuedChangeFor(state.confirmed, pendingLines(state), action);
      return change ? queueLine(state, change) : state;
    }
    case 'couponSubmitted':
      return queue({ ...state, couponWrite: PENDING }, action.idempotencyKey, {
        kind: 'coupon',
        code: action.code,
      });
    case 'checkoutStarted':
      return queue({ ...state, checkout: PENDING }, action.idempotencyKey, {
        kind: 'checkout',
        seen: action.seen,
      });
    case 'cartSaved': {
      const saved = settle(receive(state, action.cart), action.write);
      return action.write.kind === 'coupon' ? { ...saved, couponWrite: IDLE } : saved;
    }
    case 'orderPlaced': {
      const emptied = settle(receive(state, action.cart), action.write);
      return cartReducer(
        { ...emptied, checkout: { status: 'succeeded', result: action.receipt } },
        { type: 'invalidated' },
      );
    }
    case 'writeFailed': {
      // A write that fails leaves us unsure of the cart. Scenario: price-changed, sold-out
      const unsure = cartReducer(settle(state, action.write), { type: 'invalidated' });
      const failed = { status: 'failed', failure: action.failure } as const;
      if (action.write.kind === 'coupon') return { ...unsure, couponWrite: failed };
      return action.write.kind === 'checkout' ? { ...unsure, checkout: failed } : unsure;
    }
  }
}

/** Lines, the coupon and the checkout share one queue, so they reach the server in order. */
function queue(state: CartState, idempotencyKey: string, change: CartChange): CartState {
  return {
    ...state,
    outbox: outboxReducer(state.outbox, {
      type: 'queued',
      write: { ...change, idempotencyKey, queue: 'cart' },
    }),
  };
}

/** The last checkout's confirmation or error no longer describes the cart. */
function queueLine(state: CartState, change: QueuedChange): CartState {
  const checkout = state.checkout.status === 'pending' ? PENDING : IDLE;
  return queue({ ...state, checkout }, change.idempotencyKey, { ...change, kind: 'line' });
}

function settle(state: CartState, { idempotencyKey }: CartWrite): CartState {
  return { ...state, outbox: outboxReducer(state.outbox, { type: 'settled', idempotencyKey }) };
}

function receive(state: CartState, cart: CachedCart): CartState {
  return { ...state, confirmed: newerCart(state.confirmed, cart) };
}
