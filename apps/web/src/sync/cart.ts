// The cart's lines wait in a stored queue.
import { createWriteQueue } from '@recipes/any/kept-writes';
import {
  IF_QUANTITY,
  NOT_ORDERED_SINCE,
  quantityOf,
  type Cart,
  type Product,
} from '@state-lab/shared';
import { sendLine } from '@/client/shop/requests';
import type { Connection } from '@/client/connection';
import { createEmitter } from '@/client/emitter';
import { toFailure, type Failure } from '@/client/failure';
import type { Timings } from '@/client/timings';
import { changeFor, type LineEdit } from '@/state/shop/cart';
import { judge } from './answers';
import { guardOrders } from './orders';
import type { createRecords } from './records';
import type { Send } from './requests';
import { storedChanges, type QueuedChange } from './stored-changes';

/** Its status says that it is unconfirmed: it may have arrived, and been changed or ordered since. */
const EXPIRED: Failure = {
  status: 0,
  code: 'expired',
  detail: 'It has waited for over 23 hours, so it will not be sent again.',
};

/** A page that finds a Retry-After in storage has no failure of its own to show. */
export const TOLD_TO_WAIT: Failure = {
  status: 429,
  code: 'rate_limited',
  detail: 'The server has asked for a pause.',
};

interface CartOptions {
  /** Its `api` makes one try. */
  connection: Connection;
  withRetries: Send;
  records: ReturnType<typeof createRecords>;
  timings: Timings;
  onRefused: (product: Product, error: unknown) => void;
  /** An order has gone through, in spite of this failure. */
  onOrderArrived: (failure: Failure) => void;
}

export function guardCart(options: CartOptions) {
  const { connection, records, timings, onRefused } = options;
  const { api, cartId } = connection;
  const answers = createEmitter<Cart>();
  /** These follow a refused change, so their line will never have the quantity that they replace. */
  const unchecked = new WeakSet<QueuedChange>();
  const replacedBy = (change: QueuedChange) =>
    unchecked.has(change) ? undefined : change.replaces;
  const waitingFor = ({ id }: Product): QueuedChange[] =>
    queue.getState().waiting.flatMap(({ change }) => (change.product.id === id ? change : []));

  const queue = createWriteQueue<QueuedChange, Cart>({
    ...storedChanges(connection),
    send: (change, idempotencyKey, signal) => {
      const headers = {
        [NOT_ORDERED_SINCE]: change.cartVersion?.toString(),
        [IF_QUANTITY]: replacedBy(change)?.toString(),
      };
      return judge(() => sendLine(connection, change, { headers, idempotencyKey, signal }), signal);
    },
    refetch: (signal) => judge(() => api('getCart', { params: { cartId }, signal }), signal),
    hasArrived: ({ product, quantity }, { lines }) => quantityOf(lines, product.id) === quantity,
    onSettled({ product }, outcome) {
      if (outcome.status !== 'refused') {
        if (outcome.data) answers.emit(outcome.data);
        return;
      }
      // After a conflict they keep their check, or they would overwrite what this one did not.
      if (toFailure(outcome.error).code !== 'cart_changed') {
        for (const change of waitingFor(product)) unchecked.add(change);
      }
      onRefused(product, outcome.error);
    },
    expired: EXPIRED,
    delays: timings.queueDelays,
    timeout: timings.requestTimeout * 2,
  });

  const orders = guardOrders({ ...options, cartId, queue, onAnswer: answers.emit });
  answers.subscribe(orders.cartRead);

  /** Works out what a press comes to, and stores it. */
  function editLine(product: Product, edit: LineEdit): void {
    const cart = records.cart();
    const pending = waitingFor(product);
    const change = changeFor(cart?.lines ?? [], pending, product, edit);
    if (!change) return;

    // A pending change hides the cart's own quantity, so the next one is based on the same cart as it.
    const previous = pending.at(-1);
    const shown = previous?.quantity ?? quantityOf(cart?.lines ?? [], product.id);
    const isKnown = (previous ? replacedBy(previous) : cart) !== undefined;
    const cartVersion = previous ? previous.cartVersion : cart?.version;
    queue.keep({
      ...change,
      // A new line owes nothing to a cart that may have been ordered.
      cartVersion: shown > 0 ? cartVersion : undefined,
      replaces: isKnown ? shown : undefined,
    });
    orders.cartEdited();
  }

  return { queue, orders, editLine, onAnswer: answers.subscribe };
}
