// Puts the recipes around a connection. The result has the same type, so state code that was written
// for a plain connection runs on it unchanged.
import { followChanges } from '@recipes/any/follow-changes';
import { randomId } from '@recipes/any/random-id';
import { withRetries } from '@recipes/any/safe-retry';
import { TOPICS, type Cart, type Change, type EndpointName, type Topic } from '@state-lab/shared';
import type { ApiClient } from '@/client/api-client';
import type { Connection } from '@/client/connection';
import { createEmitter } from '@/client/emitter';
import { ApiError, toFailure, type Failure } from '@/client/failure';
import type { Timings } from '@/client/timings';
import { noticeOf, type NoticeAction } from '@/state/notices';
import { judge } from './answers';
import { watchArrivals } from './arrivals';
import { guardCart } from './cart';
import { createRecords } from './records';
import { isRead, resourceOf, topicOf, type Send } from './requests';
import { guardRecordWrites } from './writes';

export type Sync = ReturnType<typeof createSync>;

interface SyncOptions {
  connection: Connection;
  timings: Timings;
  askBeforeUnload: <Result>(write: Promise<Result>) => Promise<Result>;
  notify: (action: NoticeAction) => void;
}

export function createSync({ connection, timings, askBeforeUnload, notify }: SyncOptions) {
  const records = createRecords();
  const sendOnce: Send = async (name, call) =>
    records.newestIn(name, await (connection.api as Send)(name, call));

  const sendWithRetries: Send = async (name, call) => {
    const verdict = await withRetries(
      call.idempotencyKey ?? randomId(),
      (idempotencyKey, signal) =>
        judge(() => sendOnce(name, { ...call, idempotencyKey, signal }), signal),
      // The client has a time-out of its own, whose failure says what happened.
      { delays: timings.retryDelays, timeout: timings.requestTimeout * 2, signal: call.signal },
    );
    if (verdict.status === 'accepted') return verdict.data;
    throw new ApiError(toFailure(verdict.error));
  };

  const reads = new Set<{ name: EndpointName }>();
  const changes = createEmitter<Change>();
  const follower = followChanges<Topic>({
    refetch: (topic) => changes.emit({ topic }),
    refetchAll: () => TOPICS.forEach((topic) => changes.emit({ topic })),
    // The cart shows products, so a change to the catalogue reads it again too.
    isReading: (topic) =>
      [...reads].some(
        ({ name }) => topicOf(name) === topic || (topic === 'catalogue' && name === 'getCart'),
      ),
    delay: timings.changeDelay,
  });

  const recordWrites = guardRecordWrites(sendWithRetries);
  const onArrived = (failure: Failure) => notify({ type: 'disproved', failure });
  const arrivals = watchArrivals(sendOnce, onArrived);
  const cart = guardCart({
    connection: { ...connection, api: sendOnce as ApiClient },
    withRetries: sendWithRetries,
    records,
    timings,
    onOrderArrived: onArrived,
    onRefused(product, error) {
      notify({ type: 'raised', notice: noticeOf('cartLine', product, toFailure(error)) });
      // The stock on show is wrong, and the cart is read again with it.
      follower.changed('catalogue');
    },
  });

  const api: Send = async (name, call) => {
    if (isRead(name)) {
      const read = { name };
      reads.add(read);
      const answer = await sendWithRetries(name, call).finally(() => reads.delete(read));
      if (name.startsWith('list')) arrivals.listRead(name, (answer as { items: [] }).items);
      if (name === 'getCart') cart.orders.cartRead(answer as Cart);
      return answer;
    }
    const followsLines = resourceOf(name) === 'carts' && name !== 'sendFeedback';
    try {
      // Scenario: reload-unsent
      return await askBeforeUnload((followsLines ? cart.orders : recordWrites).send(name, call));
    } catch (error) {
      arrivals.writeFailed(name, call, toFailure(error));
      // It may have reached the server all the same, and a refusal often means that the screen is old.
      follower.changed(topicOf(name));
      throw error;
    }
  };

  // Scenario: change-during-first-load
  connection.feed.onChange(({ topic }) => follower.changed(topic));
  connection.feed.onReconnect(() => {
    // The database may have been restored while we were away. Scenario: restored-database
    records.forget();
    recordWrites.forgetVersions();
    cart.queue.resume();
    // Scenario: missed-changes
    follower.reconnected();
  });

  const feed = { ...connection.feed, onChange: changes.subscribe };
  return { connection: { ...connection, api: api as ApiClient, feed }, cart, timings };
}
