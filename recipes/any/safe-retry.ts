// The bug: an order goes through but its answer is lost, so trying again places a second one.
// Here every try carries one idempotency key, which the server must apply only once.
//
//   const [key, setKey] = useState(randomId);
//   const verdict = await withRetries(key, (key, signal) => placeOrder(order, key, signal));
//   if (verdict.status !== 'delayed') setKey(randomId());
//
// A key belongs to one thing that the person meant. After a delay it stays, so pressing again is the
// same order. Where each press is meant, as with "add one", make a key for each press.
import { attempt, type Verdict } from './verdict';
import { wait } from './wait';

interface RetryOptions {
  /** In milliseconds, one for each retry. */
  delays?: readonly number[];
  /** Of each try. */
  timeout?: number;
  signal?: AbortSignal | undefined;
}

/** Somebody is watching a spinner, so a longer Retry-After ends the tries. */
const MAX_RETRY_AFTER = 10_000;

/** Resolves to the last try's verdict. It rejects only if the signal aborts. */
export async function withRetries<Data>(
  idempotencyKey: string,
  send: (idempotencyKey: string, signal: AbortSignal) => Promise<Verdict<Data> | undefined>,
  { delays = [250, 500], timeout, signal }: RetryOptions = {},
): Promise<Verdict<Data>> {
  for (let failures = 0; ; failures += 1) {
    // Scenario: double-checkout
    const verdict = await attempt((stop) => send(idempotencyKey, stop), { signal, timeout });
    signal?.throwIfAborted();
    if (verdict.status !== 'delayed') return verdict;

    // Scenario: blip
    const delay = delays[failures];
    const { retryAfter = 0, isLasting } = verdict;
    if (delay === undefined || isLasting || retryAfter > MAX_RETRY_AFTER) return verdict;
    await wait(Math.max(delay, retryAfter), signal);
  }
}
