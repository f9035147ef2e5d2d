import type { Checkout, Product } from '@state-lab/shared';
import type { Failure } from '@/client/failure';
import { shownLines, type LineEdit, type ShownLine } from '@/state/cart';
import { newerCart, queuedChangeFor, type CachedCart, type QueuedChange } from '@/sync/cart';
import { outboxReducer, type Write } from '../requests/outbox';
import { cacheKeyOf } from '@/state/request';
import {
  allData,
  createRequestCacheReducer,
  EMPTY_CACHE,
  type RequestCache,
  type RequestCacheAction,
} from '../requests/request-cache';
import { IDLE, PENDING, type Receipt, type WriteState } from '@/state/write-state';
import { withPart } from '../requests/with-part';

type CartChange =
  | ({ kind: 'line' } & QueuedChange)
  | { kind: 'coupon'; code: string | null }
  | { kind: 'checkout'; seen: Checkout };

export type CartWrite = Write & CartChange;

export interface CartState {
  cache: RequestCache<CachedCart>;
  outbox: CartWrite[];
  couponWrite: WriteState;
  checkout: WriteState<Receipt>;
}

export type CartAction =
  | { type: 'cache'; action: RequestCacheAction<CachedCart> }
  | { type: 'invalidated' }
  | { type: 'changeStored'; change: QueuedChange }
  | { type: 'lineEdited'; idempotencyKey: string; product: Product; edit: LineEdit }
  | { type: 'couponSubmitted'; idempotencyKey: string; code: string | null }
  | { type: 'checkoutStarted'; idempotencyKey: string; seen: Checkout }
  | { type: 'cartSaved'; write: CartWrite; cart: CachedCart }
  | { type: 'orderPlaced'; write: CartWrite; receipt: Receipt; cart: CachedCart }
  | { type: 'writeFailed'; write: CartWrite; failure: Failure };

export const INITIAL_CART: CartState = {
  cache: EMPTY_CACHE,
  outbox: [],
  couponWrite: IDLE,
  checkout: IDLE,
};

const cacheReducer = createRequestCacheReducer<CachedCart>({
  limit: 1,
  merge: ([cached], incoming) => newerCart(cached, incoming),
});

export const confirmedCart = ({ cache }: CartState): CachedCart | undefined => allData(cache)[0];

const pendingLines = ({ outbox }: CartState): QueuedChange[] =>
  outbox.filter((write) => write.kind === 'line');

// Scenario: one-of-two-fails
export const linesOf = (state: CartState): ShownLine[] =>
  shownLines(confirmedCart(state)?.lines ?? [], pendingLines(state));

export function cartReducer(state: CartState, action: CartAction): CartState {
  switch (action.type) {
    case 'cache':
      return withPart(state, 'cache', cacheReducer(state.cache, action.action));
    case 'invalidated':
      return { ...state, cache: cacheReducer(state.cache, action) };
    case 'changeStored': {
      // This page's own changes are in the outbox before they are stored.
      const { idempotencyKey } = action.change;
      const isKnown = state.outbox.some((write) => write.idempotencyKey === idempotencyKey);
      return isKnown ? state : queueLine(state, action.change);
    }
    case 'lineEdited': {
      const change = queuedChangeFor(confirmedCart(state), pendingLines(state), action);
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

function receive(state: CartState, data: CachedCart): CartState {
  return {
    ...state,
    cache: cacheReducer(state.cache, { type: 'received', cacheKey: cacheKeyOf(), data }),
  };
}
