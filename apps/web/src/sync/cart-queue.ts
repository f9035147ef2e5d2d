// The persisted cart queue. A change ends only when the API accepts it, refuses that very change,
// it is too old, or the person discards it. Everything else is a delay.
import { sendLine } from '@/client/cart-requests';
import type { Connection } from '@/client/connection';
import { createEmitter } from '@/client/emitter';
import { ApiError, DISCARDED, toFailure, type Failure } from '@/client/failure';
import { backOff, wait, type Timings } from '@/client/timings';
import type { CachedCart, QueuedChange } from './cart';
import { isWorthRetrying, logIfBug } from './retry';
import { openStoredChanges, type StoredChanges } from './stored-changes';

export interface CartQueue extends Pick<StoredChanges, 'add' | 'watch' | 'hasUnstored'> {
  /** Retries until the change ends. The caller keeps the order, by sending one at a time. */
  send: (change: QueuedChange) => Promise<CachedCart>;
  /** Why the changes wait, once that is more than a blip. A coupon or an order then fails with it. */
  stuckOn: () => Failure | undefined;
  /** Waits for some work, but rejects if the queue is stuck, or gets stuck first. */
  unlessStuck: (work: Promise<unknown>) => Promise<void>;
  /** Why the changes are waiting, if they are. */
  delayReason: () => string | undefined;
  /** Hears when `stuckOn`, `delayReason` or `hasUnstored` may have changed. */
  subscribe: (onChange: () => void) => () => void;
  retryNow: () => void;
  discard: () => void;
}

/** The server forgets an idempotency key after 24 hours, and would take a repeat for a new change. */
const MAX_AGE = 23 * 60 * 60 * 1000;

const EXPIRED: Failure = {
  status: 410,
  code: 'expired',
  detail: 'It waited for over 23 hours, so it has been dropped.',
};

/** These turn down whoever asks, or asks just now, and say nothing of the change. */
const DELAYING_STATUSES = [401, 408, 429];
const DELAYING_CODES = ['http_error', 'forbidden_host', 'forbidden_origin'];

const isRefusal = ({ status, code }: Failure): boolean =>
  status >= 400 &&
  status < 500 &&
  !DELAYING_STATUSES.includes(status) &&
  !DELAYING_CODES.includes(code);

/** A signal that can be given again and again. */
function createTrigger(): { next: () => AbortSignal; fire: () => void } {
  let controller = new AbortController();
  return {
    next: () => controller.signal,
    fire() {
      const fired = controller;
      controller = new AbortController();
      fired.abort();
    },
  };
}

export function openCartQueue(connection: Connection, timings: Timings): CartQueue {
  const { api, feed, device, cartId } = connection;
  const stored = openStoredChanges(connection);
  const { emit, subscribe } = createEmitter();
  const restart = createTrigger();
  const reconnect = createTrigger();
  let delay: { change: QueuedChange; failure: Failure; isStuck: boolean } | undefined;
  const stuckOn = () => (delay?.isStuck ? delay.failure : undefined);

  feed.onReconnect(reconnect.fire);
  // Another tab has delivered or discarded the change that this one is waiting with.
  device.subscribe(() => {
    if (delay && stored.statusOf(delay.change).status !== 'queued') restart.fire();
  });

  // A change that could not be stored makes the page ask before it goes.
  stored.watch(() => emit());

  function end(change: QueuedChange, failure?: Failure): void {
    stored.end(change, failure);
    if (delay?.change.idempotencyKey === change.idempotencyKey) delay = undefined;
    emit();
  }

  async function send(change: QueuedChange): Promise<CachedCart> {
    for (let failures = 0; ; failures += 1) {
      const state = stored.statusOf(change);
      // Scenario: kept-too-long
      const isTooOld = state.status === 'queued' && Math.abs(Date.now() - state.madeAt) > MAX_AGE;
      // A refusal does not use the idempotency key up, so sending it again could succeed.
      if (state.status === 'failed' || isTooOld) {
        const failure = state.status === 'failed' ? state.failure : EXPIRED;
        end(change, failure);
        throw new ApiError(failure);
      }

      const [signal, reconnected] = [restart.next(), reconnect.next()];
      try {
        const { idempotencyKey, cartVersion } = change;
        // Until the cart is read, what another tab has delivered would show here as undone.
        const cart = await (state.status === 'delivered'
          ? api('getCart', { params: { cartId }, signal })
          : sendLine(connection, change, { idempotencyKey, notOrderedSince: cartVersion, signal }));
        end(change);
        return cart;
      } catch (error) {
        if (signal.aborted) continue;
        const failure = toFailure(error);
        // Scenario: lost-response, offline-edit, refused-later
        if (isRefusal(failure)) {
          end(change, failure);
          throw error;
        }
        logIfBug(error);

        const retryAfter = Math.min(error instanceof ApiError ? error.retryAfter : 0, MAX_AGE);
        // Any other write would be retried through a blip, so an order can wait that long too.
        const isBlip = isWorthRetrying(failure) && failures < timings.retryDelays.length;
        delay = { change, failure, isStuck: !isBlip || retryAfter > 0 };
        emit();
        const pause = backOff(timings.queueDelays, failures);
        await Promise.all([
          wait(retryAfter, signal),
          wait(pause, AbortSignal.any([signal, reconnected])),
        ]);
      }
    }
  }

  return {
    add: stored.add,
    watch: stored.watch,
    hasUnstored: stored.hasUnstored,
    send,
    stuckOn,
    unlessStuck: (work) =>
      new Promise((resolve, reject) => {
        const check = () => delay?.isStuck && reject(new ApiError(delay.failure));
        const stop = subscribe(check);
        check();
        work.finally(stop).then(() => resolve(), reject);
      }),
    delayReason: () => delay?.failure.detail,
    subscribe,
    retryNow: restart.fire,
    discard() {
      for (const change of stored.all()) end(change, DISCARDED);
      restart.fire();
    },
  };
}
