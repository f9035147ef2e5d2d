// The cart's lines wait in a stored queue. A coupon and an order follow them, and are never stored.
import { createWriteQueue } from '@recipes/any/kept-writes';
import { neverQueued, NotSentError } from '@recipes/any/never-queued';
import { createQueues } from '@recipes/any/ordered-writes';
import { priceCart, type Cart, type Checkout, type Product } from '@state-lab/shared';
import { sendLine } from '@/client/shop/requests';
import type { Connection } from '@/client/connection';
import { createEmitter } from '@/client/emitter';
import { ApiError, toFailure, type Failure } from '@/client/failure';
import type { Timings } from '@/client/timings';
import { changeFor, type LineEdit } from '@/state/shop/cart';
import { judge } from './answers';
import type { createRecords } from './records';
import type { Send } from './requests';
import { storedChanges, type QueuedChange } from './stored-changes';

const EXPIRED: Failure = {
  status: 410,
  code: 'expired',
  detail: 'It waited for over 23 hours, so it has been dropped.',
};

const NOT_SENT: Failure = {
  status: 408,
  code: 'expired',
  detail: 'Earlier changes to the cart were still waiting, so it was not sent.',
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
}

export function guardCart({ connection, withRetries, records, timings, onRefused }: CartOptions) {
  const { api, cartId } = connection;
  const answers = createEmitter<Cart>();
  const enqueue = createQueues();

  const queue = createWriteQueue<QueuedChange, Cart>({
    ...storedChanges(connection),
    send: (change, idempotencyKey, signal) => {
      const options = { idempotencyKey, notOrderedSince: change.cartVersion, signal };
      return judge(() => sendLine(connection, change, options), signal);
    },
    refetch: (signal) => judge(() => api('getCart', { params: { cartId }, signal }), signal),
    onSettled({ product }, outcome) {
      if (outcome.status === 'refused') onRefused(product, outcome.error);
      else if (outcome.data) answers.emit(outcome.data);
    },
    expired: EXPIRED,
    delays: timings.queueDelays,
    timeout: timings.requestTimeout * 2,
  });

  const sendNow: Send = async (name, call) => {
    if (name !== 'placeOrder') {
      const cart = await withRetries(name, call);
      // A coupon's answer is the cart.
      answers.emit(cart as Cart);
      return cart;
    }
    // The key comes from the cart's version and not from chance. So trying an unconfirmed order again
    // repeats it, even from another tab, while a cart that was filled again makes a new order.
    const version = records.cart()?.version ?? 0;
    const idempotencyKey = `${cartId}/${version}/${(call.body as Checkout).total}`;
    const order = await withRetries(name, { ...call, idempotencyKey });
    // The server does not send the emptied cart.
    const emptied = { lines: [], coupon: null, totals: priceCart([], null), version: version + 1 };
    answers.emit(records.takeCart(emptied));
    return order;
  };

  const sendForm: Send = (name, call) =>
    neverQueued(() => enqueue('forms', () => sendNow(name, call)), queue, {
      despiteRefusal: name !== 'placeOrder',
    }).catch((error: unknown) => {
      throw error instanceof NotSentError
        ? new ApiError(toFailure(error.cause ?? NOT_SENT))
        : error;
    });

  /** Works out what a press comes to, and stores it. */
  function editLine(product: Product, edit: LineEdit): void {
    const cart = records.cart();
    const pending = queue.getState().waiting.map(({ change }) => change);
    const change = changeFor(cart?.lines ?? [], pending, product, edit);
    // A pending change hides the cart's own quantity, so the next one is based on the same cart as it.
    const previous = pending.findLast((each) => each.product.id === product.id);
    if (change) queue.keep({ ...change, cartVersion: previous?.cartVersion ?? cart?.version });
  }

  return { queue, editLine, sendForm, onAnswer: answers.subscribe };
}
