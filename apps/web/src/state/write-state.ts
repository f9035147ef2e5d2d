import type { Failure } from '@/client/failure';

/** The latest write of a kind that the user waits for. */
export type WriteState<Result = undefined> =
  | { status: 'idle' }
  | { status: 'pending' }
  | { status: 'failed'; failure: Failure }
  | { status: 'succeeded'; result: Result };

export const IDLE = { status: 'idle' } as const;
export const PENDING = { status: 'pending' } as const;
