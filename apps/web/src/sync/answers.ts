// What this API's answers mean.
import type { Verdict } from '@recipes/any/verdict';
import { ApiError, isUnconfirmed, toFailure } from '@/client/failure';

/** The same write may be accepted later: after a sign-in, say, or a pause. */
const DELAYING_STATUSES = [401, 408, 429];
const DELAYING_CODES = ['http_error', 'forbidden_host', 'forbidden_origin'];

export function isDelay(thrown: unknown): boolean {
  const failure = toFailure(thrown);
  const { status, code } = failure;
  return (
    isUnconfirmed(failure) || DELAYING_STATUSES.includes(status) || DELAYING_CODES.includes(code)
  );
}

/** Every error that it gives is a `Failure`. */
export async function judge<Data>(
  send: () => Promise<Data>,
  signal: AbortSignal,
): Promise<Verdict<Data>> {
  try {
    return { status: 'accepted', data: await send() };
  } catch (thrown) {
    if (signal.aborted) throw thrown;
    const error = toFailure(thrown);
    const { code } = error;
    // A failure holds no stack, so a bug is logged here.
    if (code === 'bug') console.error(thrown);

    if (!isDelay(thrown)) return { status: 'refused', error };
    const retryAfter = thrown instanceof ApiError ? thrown.retryAfter : 0;
    // Offline, a form must fail at once. A bug would only happen again.
    const mayPass = isUnconfirmed(error) && code !== 'offline' && code !== 'bug';
    return { status: 'delayed', error, retryAfter, isLasting: !mayPass && retryAfter === 0 };
  }
}

export const failures = {
  isConflict: (error: unknown) => toFailure(error).code === 'version_conflict',
  isUnconfirmed: (error: unknown) => isUnconfirmed(toFailure(error)),
};
