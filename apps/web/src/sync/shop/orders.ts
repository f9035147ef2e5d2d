// A coupon and an order follow the cart's lines, and are never stored.
import type { WriteQueue } from '@recipes/any/kept-writes';
import { neverQueued, NotSentError } from '@recipes/any/never-queued';
import { createQueues } from '@recipes/any/ordered-writes';
import { backOff } from '@recipes/any/wait';
import {
  NOT_ORDERED_SINCE,
  priceCart,
  type Cart,
  type Checkout,
  type Order,
} from '@state-lab/shared';
import { createEmitter } from '@/client/emitter';
import { ApiError, isUnconfirmed, outcomeOf, toFailure, type Failure } from '@/client/failure';
import { toReceipt, type Receipt } from '@/state/shop/orders';
import type { WriteState } from '@/state/write-state';
import { isDelay } from '../answers';
import type { AnyCall, Send } from '../requests';
import type { Sync } from '../sync';
import type { NewestCart } from './newest-cart';
import type { QueuedChange } from './stored-changes';

const notDone = (detail: string): Failure => ({ status: 408, code: 'expired', detail });
const BEHIND_CHANGES = notDone(
  'Earlier changes to the cart were still waiting, so it was not sent.',
);
const BEHIND_COUPON = notDone('The change of coupon before it failed, so it was not sent.');
const NOT_PLACED = notDone('It turns out that it was not placed.');

interface OrderOptions {
  queue: WriteQueue<QueuedChange>;
  newestCart: NewestCart;
  onAnswer: (cart: Cart) => void;
}

export function guardOrders(sync: Sync, { queue, newestCart, onAnswer }: OrderOptions) {
  const { cartId } = sync.connection;
  const { sendWithRetries, notify } = sync.parts;
  const enqueue = createQueues();
  const updates = createEmitter();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let pendingCoupon: Promise<Cart> | undefined;
  /** The last order that got no answer, until it is known what became of it. */
  let doubt: { call: AnyCall; version: number; failure: Failure } | undefined;
  /** That order's warning, and then its outcome. */
  let unanswered: WriteState<Receipt> | undefined;

  function show(next: typeof unanswered, nextDoubt?: typeof doubt): void {
    [unanswered, doubt] = [next, nextDoubt];
    updates.emit();
  }

  /** A warning stays whatever the person does next, and an outcome does not. */
  function clearOutcome(): void {
    if (!doubt) show(undefined);
  }

  const afterLines = <Result>(send: () => Promise<Result>, despiteRefusal = false) =>
    neverQueued(send, queue, { despiteRefusal }).catch((error: unknown) => {
      if (!(error instanceof NotSentError)) throw error;
      throw new ApiError(toFailure(error.cause ?? BEHIND_CHANGES));
    });

  async function sendCoupon(send: () => Promise<unknown>): Promise<Cart> {
    // A coupon's answer is the cart.
    const write = afterLines(
      async () => newestCart.take((await enqueue('coupon', send)) as Cart),
      true,
    );
    pendingCoupon = write;
    const cart = await write.finally(() => {
      if (pendingCoupon === write) pendingCoupon = undefined;
    });
    onAnswer(cart);
    return cart;
  }

  function placeOrder(seen: Checkout): Promise<Order> {
    clearOutcome();
    // While it waits its turn, another tab may order this cart and fill the next.
    const headers = { [NOT_ORDERED_SINCE]: newestCart.get()?.version.toString() };
    const applying = pendingCoupon && outcomeOf(pendingCoupon);

    return afterLines(async () => {
      const applied = await applying;
      if (applied?.failure) throw new ApiError(BEHIND_COUPON);
      const { lines = [], version = 0 } = newestCart.get() ?? {};
      const { total } = applied ? priceCart(lines, applied.data.coupon) : seen;
      // The key comes from the cart's version and not from chance. So trying an unconfirmed order again
      // repeats it, even from another tab, while a cart that was filled again makes a new order.
      const idempotencyKey = `${cartId}/${version}/${total}`;
      const body = { ...seen, total, version };
      return sendOrder({ params: { cartId }, body, headers, idempotencyKey }, version);
    });
  }

  const tryOrder = (call: AnyCall) =>
    outcomeOf(sendWithRetries('placeOrder', call) as Promise<Order>);

  async function sendOrder(call: AnyCall, version: number): Promise<Order> {
    const { data: order, failure } = await tryOrder(call);
    if (failure && isUnconfirmed(failure)) {
      show({ status: 'failed', failure }, { call, version, failure });
    }
    // A 429, say, tells nothing of an earlier try.
    if (!failure || !isDelay(failure)) show(undefined);
    if (failure) throw new ApiError(failure);

    // The server does not send the emptied cart.
    const emptied = { lines: [], coupon: null, totals: priceCart([], null), version: version + 1 };
    onAnswer(newestCart.take(emptied));
    return order;
  }

  /** An order names one version of the cart. Once that has passed, it has either arrived or never can. */
  async function resolveDoubt(cart: Cart, failures = 0): Promise<void> {
    const asked = doubt;
    if (!asked || cart.version === asked.version) return;
    // No If-Match holds here, so this cannot order anything. It only asks what the key has made.
    const { data: order, failure } = await tryOrder({ ...asked.call, version: 0 });
    if (doubt !== asked) return;
    if (failure && failure.code !== 'precondition_failed') {
      clearTimeout(timer);
      const pause = backOff(sync.timings.queueDelays, failures);
      if (isDelay(failure)) timer = setTimeout(() => void resolveDoubt(cart, failures + 1), pause);
      return;
    }

    if (!order) return show({ status: 'failed', failure: NOT_PLACED });
    show({ status: 'succeeded', result: toReceipt(order) });
    notify({ type: 'disproved', failure: asked.failure });
  }

  const sendForm: Send = (name, call) =>
    name === 'placeOrder'
      ? placeOrder(call.body as Checkout)
      : sendCoupon(() => sendWithRetries(name, call));

  return {
    send: sendForm,
    cartRead: (cart: Cart): void => void resolveDoubt(cart),
    cartEdited: clearOutcome,
    unanswered: () => unanswered,
    subscribe: updates.subscribe,
  };
}
