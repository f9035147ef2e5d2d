// Puts the recipes around a connection. The result has the same type, so state code that was written
// for a plain connection runs on it unchanged.
import { followChanges } from '@recipes/any/follow-changes';
import { randomId } from '@recipes/any/random-id';
import { withRetries } from '@recipes/any/safe-retry';
import { TOPICS, type Change, type EndpointName, type Topic } from '@state-lab/shared';
import type { ApiClient } from '@/client/api-client';
import type { Connection } from '@/client/connection';
import { createEmitter } from '@/client/emitter';
import { ApiError, toFailure } from '@/client/failure';
import type { Timings } from '@/client/timings';
import type { NoticeAction } from '@/state/notices';
import { judge } from './answers';
import { watchArrivals } from './arrivals';
import { createRecords, isList } from './records';
import { endpointOf, topicsOf, type AnyCall, type Send } from './requests';
import { guardRecordWrites } from './writes';

export type Sync = ReturnType<typeof createSync>;

export interface SyncOptions {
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
    isReading: (topic) => [...reads].some(({ name }) => topicsOf(name).includes(topic)),
    delay: timings.changeDelay,
  });

  const recordWrites = guardRecordWrites(sendWithRetries);
  const arrivals = watchArrivals(sendOnce, (failure) => notify({ type: 'disproved', failure }));

  async function read(name: EndpointName, call: AnyCall): Promise<unknown> {
    const request = { name };
    reads.add(request);
    const answer = await sendWithRetries(name, call).finally(() => reads.delete(request));
    if (isList(answer)) arrivals.listRead(name, answer.items);
    return answer;
  }

  async function write(name: EndpointName, call: AnyCall, send: Send = recordWrites.send) {
    try {
      // Scenario: reload-unsent
      return await askBeforeUnload(send(name, call));
    } catch (error) {
      arrivals.writeFailed(name, call, toFailure(error));
      // It may have reached the server all the same, and a refusal often means that the screen is old.
      topicsOf(name).forEach(follower.changed);
      throw error;
    }
  }

  // Scenario: change-during-first-load
  connection.feed.onChange(({ topic }) => follower.changed(topic));
  connection.feed.onReconnect(() => {
    // The database may have been restored while we were away. Scenario: restored-database
    records.forget();
    recordWrites.forgetVersions();
    // Scenario: missed-changes
    follower.reconnected();
  });

  const api: Send = (name, call) => (endpointOf(name).method === 'GET' ? read : write)(name, call);
  const feed = { ...connection.feed, onChange: changes.subscribe };
  return {
    connection: { ...connection, api: api as ApiClient, feed },
    timings,
    /** For a feature that has guards of its own. */
    parts: { sendOnce, sendWithRetries, write, records, notify, changed: follower.changed },
  };
}
