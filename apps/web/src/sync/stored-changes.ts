// How the cart's queued changes are stored on the device. Old pages read them too, so only add
// optional fields, or raise the format.
import { problemSchema, productSchema, readJson } from '@state-lab/shared';
import * as z from 'zod/mini';
import type { Connection } from '@/client/connection';
import { createEmitter } from '@/client/emitter';
import type { Failure } from '@/client/failure';
import type { QueuedChange } from './cart';
import { openSafeStorage } from './safe-storage';

const FORMAT = 1;

const changeSchema = z.object({
  format: z.literal(FORMAT),
  /** The idempotency key. */
  key: z.string(),
  position: z.int(),
  madeAt: z.number(),
  product: productSchema,
  quantity: z.int().check(z.gte(0)),
  isAdd: z.boolean(),
  cartVersion: z.optional(z.int().check(z.gte(0))),
});

const failedSchema = z.object({
  format: z.literal(FORMAT),
  failure: z.omit(problemSchema, { title: true }),
});

type Entry = z.output<typeof changeSchema>;

type ChangeStatus =
  | { status: 'queued'; madeAt: number }
  | { status: 'delivered' }
  | { status: 'failed'; failure: Failure };

export interface StoredChanges {
  /** Stores a change, and then tells the watchers. One that is known already is ignored. */
  add: (change: QueuedChange) => void;
  /** Gives every queued change, oldest first, and then each new one. Returns a function that stops. */
  watch: (listener: (change: QueuedChange) => void) => () => void;
  all: () => QueuedChange[];
  /** Any tab may end any change, so this asks the device. */
  statusOf: (change: QueuedChange) => ChangeStatus;
  /** A failure stays in the change's place, for the other tabs to report. */
  end: (change: QueuedChange, failure?: Failure) => void;
  hasUnstored: () => boolean;
}

/** Each change is read once, so a long queue does not slow the next change. */
export function openStoredChanges({ device, cartId }: Connection): StoredChanges {
  const storage = openSafeStorage(device);
  // Each change has a storage key of its own, so two tabs never write over each other.
  const prefix = `state-lab.change.${cartId}.`;
  const arrivals = createEmitter<QueuedChange>();
  // These three go by idempotency key.
  const queued = new Map<string, QueuedChange>();
  const madeAts = new Map<string, number>();
  const failures = new Map<string, Failure>();
  let lastPosition = 0;

  const failureIn = (text: string | null) =>
    failedSchema.safeParse(readJson(text ?? '')).data?.failure;

  function take({ key, position, madeAt, product, quantity, isAdd, cartVersion }: Entry): void {
    const change = { idempotencyKey: key, product, quantity, isAdd, cartVersion };
    lastPosition = Math.max(lastPosition, position);
    madeAts.set(key, madeAt);
    queued.set(key, change);
    arrivals.emit(change);
  }

  /** What cannot be read is left alone, as it may be a newer release's. */
  function takeNew(storageKeys = storage.keys()): void {
    storageKeys
      .filter((each) => each.startsWith(prefix) && !madeAts.has(each.slice(prefix.length)))
      .flatMap((storageKey) => {
        const entry = changeSchema.safeParse(readJson(storage.get(storageKey) ?? '')).data;
        return entry && storageKey === prefix + entry.key ? [entry] : [];
      })
      .toSorted((a, b) => a.position - b.position || a.madeAt - b.madeAt)
      .forEach(take);
  }

  // Failures from before this page have been reported where they happened.
  for (const storageKey of storage.keys()) {
    if (storageKey.startsWith(prefix) && failureIn(storage.get(storageKey))) {
      storage.remove(storageKey);
    }
  }
  // Scenario: reload-pending, two-tabs
  takeNew();
  storage.subscribe((storageKey) => takeNew(storageKey === null ? undefined : [storageKey]));

  return {
    add(change) {
      if (madeAts.has(change.idempotencyKey)) return;
      const { idempotencyKey: key, quantity, isAdd, cartVersion } = change;
      const product = productSchema.parse(change.product);
      const position = lastPosition + 1;
      const madeAt = Date.now();
      const entry: Entry = {
        format: FORMAT,
        key,
        position,
        madeAt,
        product,
        quantity,
        isAdd,
        cartVersion,
      };
      storage.set(prefix + key, JSON.stringify(entry));
      take(entry);
    },

    watch(listener) {
      queued.forEach((change) => listener(change));
      return arrivals.subscribe(listener);
    },

    all: () => [...queued.values()],

    statusOf({ idempotencyKey }) {
      const text = storage.get(prefix + idempotencyKey);
      const failure = failures.get(idempotencyKey) ?? failureIn(text);
      if (failure) return { status: 'failed', failure };
      if (text === null) return { status: 'delivered' };
      return { status: 'queued', madeAt: madeAts.get(idempotencyKey) ?? Date.now() };
    },

    end({ idempotencyKey }, failure) {
      const storageKey = prefix + idempotencyKey;
      if (failure) failures.set(idempotencyKey, failure);
      if (!queued.delete(idempotencyKey) || storage.get(storageKey) === null) return;
      if (failure) storage.setIfPossible(storageKey, JSON.stringify({ format: FORMAT, failure }));
      else storage.remove(storageKey);
    },

    hasUnstored: storage.hasUnstored,
  };
}
