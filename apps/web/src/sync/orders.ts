// A coupon and an order follow the cart's lines, and are never stored.
import type { WriteQueue } from '@recipes/any/kept-writes';
import { neverQueued, NotSentError } from '@recipes/any/never-queued';
import { createQueues } from '@recipes/any/ordered-writes';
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
import { isDelay } from './answers';
import type { createRecords } from './records';
import type { AnyCall, Send } from './requests';
import type { QueuedChange } from './stored-changes';

const refusal = (detail: string): Failure => ({ status: 408, code: 'expired', detail });
const BEHIND_CHANGES = refusal(
  'Earlier changes to the cart were still waiting, so it was not sent.',
);
const BEHIND_COUPON = refusal('The change of coupon before it failed, so it was not sent.');
const NOT_PLACED = refusal('It turns out that it was not placed.');

interface OrderOptions {
  cartId: string;
  queue: WriteQueue<QueuedChange>;
  withRetries: Send;
  records: ReturnType<typeof createRecords>;
  onAnswer: (cart: Cart) => void;
  onOrderArrived: (failure: Failure) => void;
}

export function guardOrders(options: OrderOptions) {
  const { cartId, queue, withRetries, records, onAnswer, onOrderArrived } = options;
  const enqueue = createQueues();
  const updates = createEmitter();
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
  const clearOutcome = (): void => void (doubt ?? show(undefined));

  const afterLines = <Result>(send: () => Promise<Result>, despiteRefusal = false) =>
    neverQueued(send, queue, { despiteRefusal }).catch((error: unknown) => {
      if (!(error instanceof NotSentError)) throw error;
      throw new ApiError(toFailure(error.cause ?? BEHIND_CHANGES));
    });

  async function sendCoupon(send: () => Promise<unknown>): Promise<Cart> {
    // A coupon's answer is the cart.
    const write = afterLines(() => enqueue('coupon', send), true) as Promise<Cart>;
    pendingCoupon = write;
    const cart = await write.finally(() => pendingCoupon === write && (pendingCoupon = undefined));
    onAnswer(cart);
    return cart;
  }

  function placeOrder(seen: Checkout): Promise<Order> {
    clearOutcome();
    // While it waits its turn, another tab may order this cart and fill the next.
    const headers = { [NOT_ORDERED_SINCE]: records.cart()?.version.toString() };
    const applying = pendingCoupon && outcomeOf(pendingCoupon);

    return afterLines(async () => {
      const applied = await applying;
      if (applied?.failure) throw new ApiError(BEHIND_COUPON);
      const { lines = [], version = 0 } = records.cart() ?? {};
      const { total } = applied ? priceCart(lines, applied.data.coupon) : seen;
      // The key comes from the cart's version and not from chance. So trying an unconfirmed order again
      // repeats it, even from another tab, while a cart that was filled again makes a new order.
      const idempotencyKey = `${cartId}/${version}/${total}`;
      const body = { ...seen, total, version };
      return sendOrder({ params: { cartId }, body, headers, idempotencyKey }, version);
    });
  }

  const send = (call: AnyCall) => outcomeOf(withRetries('placeOrder', call) as Promise<Order>);

  async function sendOrder(call: AnyCall, version: number): Promise<Order> {
    const { data: order, failure } = await send(call);
    if (!failure || !isDelay(failure)) show(undefined);
    else if (isUnconfirmed(failure))
      show({ status: 'failed', failure }, { call, version, failure });
    if (failure) throw new ApiError(failure);

    // The server does not send the emptied cart.
    const emptied = { lines: [], coupon: null, totals: priceCart([], null), version: version + 1 };
    onAnswer(records.takeCart(emptied));
    return order;
  }

  /** An order names one version of the cart. Once that has passed, it has either arrived or never can. */
  async function resolveDoubt(cart: Cart): Promise<void> {
    const asked = doubt;
    if (!asked || cart.version === asked.version) return;
    // No If-Match holds here, so this cannot order anything. It only asks what the key has made.
    const { data: order, failure } = await send({ ...asked.call, version: 0 });
    // If this cannot be told now, the next read asks again.
    if (doubt !== asked || (failure && failure.code !== 'precondition_failed')) return;

    if (!order) return show({ status: 'failed', failure: NOT_PLACED });
    show({ status: 'succeeded', result: toReceipt(order) });
    onOrderArrived(asked.failure);
  }

  const sendForm: Send = (name, call) =>
    name === 'placeOrder'
      ? placeOrder(call.body as Checkout)
      : sendCoupon(() => withRetries(name, call));

  return {
    send: sendForm,
    cartRead: (cart: Cart): void => void resolveDoubt(cart),
    cartEdited: clearOutcome,
    unanswered: () => unanswered,
    subscribe: updates.subscribe,
  };
}
