import { createContext, use } from 'react';
import type { Failure } from '@/client/failure';

/** False where nothing provides it, which leaves every failure as it was worded. */
export const OnlineContext = createContext(false);

/**
 * A write's failure, in words that are still true. "You are offline" stops being so on
 * reconnecting, but the message must stay: it may be the only sign that the write did not happen.
 */
export function useCurrentFailure<Given extends Failure | undefined>(failure: Given): Given {
  const isOnline = use(OnlineContext);
  return isOnline && failure?.code === 'offline'
    ? { ...failure, detail: 'The connection was down, and is back now.' }
    : failure;
}
