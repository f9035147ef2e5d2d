// The cart's lines wait in a stored queue.
import { createWriteQueue } from '@recipes/any/kept-writes';
import {
  cartEndpoints,
  IF_QUANTITY,
  NOT_ORDERED_SINCE,
  quantityOf,
  type Cart,
  type Product,
} from '@state-lab/shared';
import type { ApiClient } from '@/client/api-client';
import { sendLine } from '@/client/shop/requests';
import { createEmitter } from '@/client/emitter';
import { toFailure, type Failure } from '@/client/failure';
import { noticeOf } from '@/state/notices';
import { changeFor, type LineEdit } from '@/state/shop/cart';
import { judge } from '../answers';
import type { Send } from '../requests';
import type { Sync } from '../sync';
import { createNewestCart } from './newest-cart';
import { guardOrders } from './orders';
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

/** Adds the cart's guards to those that every resource has. */
export function guardCart(sync: Sync) {
  const { timings, parts } = sync;
  const { cartId, feed } = sync.connection;
  // The queue makes its own retries.
  const connection = { ...sync.connection, api: parts.sendOnce as ApiClient };
  const newestCart = createNewestCart(parts);
  const judgeCart = (request: () => Promise<Cart>, signal: AbortSignal) =>
    judge(() => request().then(newestCart.take), signal);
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
      return judgeCart(
        () => sendLine(connection, change, { headers, idempotencyKey, signal }),
        signal,
      );
    },
    refetch: (signal) =>
      judgeCart(() => connection.api('getCart', { params: { cartId }, signal }), signal),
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
      const notice = noticeOf('cartLine', product, toFailure(outcome.error));
      parts.notify({ type: 'raised', notice });
      // The stock on show is wrong, and the cart is read again with it.
      parts.changed('catalogue');
    },
    expired: EXPIRED,
    delays: timings.queueDelays,
    timeout: timings.requestTimeout * 2,
  });

  const orders = guardOrders(sync, { queue, newestCart, onAnswer: answers.emit });
  answers.subscribe(orders.cartRead);
  feed.onReconnect(() => {
    newestCart.doubt();
    queue.resume();
  });

  const send = sync.connection.api as Send;
  const api: Send = async (name, call) => {
    if (name === 'getCart') {
      const cart = newestCart.take((await send(name, call)) as Cart);
      orders.cartRead(cart);
      return cart;
    }
    const followsLines = name in cartEndpoints || name === 'placeOrder';
    return followsLines ? parts.write(name, call, orders.send) : send(name, call);
  };

  /** Works out what a press comes to, and stores it. */
  function editLine(product: Product, edit: LineEdit): void {
    const cart = newestCart.get();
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

  const cart = { queue, orders, editLine, onAnswer: answers.subscribe };
  return { ...sync, connection: { ...sync.connection, api: api as ApiClient }, cart };
}
