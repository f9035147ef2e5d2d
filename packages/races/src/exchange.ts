import type { Entry } from './log.js';
import { now } from './real-time.js';
import type { SentRequest } from './request.js';

/** One request on its way through the faults. */
export interface Exchange {
  request: SentRequest;
  /** Sends it on, through the remaining faults and to the server. */
  pass: () => Promise<Response>;
  /** The same, even if the client has aborted it, as when it was already on the wire. */
  passAnyway: () => Promise<Response>;
  /** Marks it as held until the promise resolves. */
  holdUntil: (released: Promise<void>) => Promise<void>;
}

/** Stands between the client and the server. It rejects to give the client a network error. */
export type Fault = (exchange: Exchange) => Promise<Response>;

/** Gives the fault that a request meets here, if any. */
export type Checkpoint = (request: SentRequest) => Fault | undefined;

/** What an adapter knows of a request. */
export interface Outgoing {
  method: string;
  url: string;
  headers?: Headers;
  body?: string | Promise<string>;
  signal?: AbortSignal | null;
  /** Asks the server. Unless `isWatched`, no fault has met the request or waits for its answer. */
  deliver: (isWatched: boolean) => Promise<Response>;
  /** Whether an answer only says that somebody else will answer. */
  isUnhandled?: (response: Response) => boolean;
}

/** Takes one request through the checkpoints, to the server and back, and logs what becomes of it. */
export async function exchange(
  { current, update }: Entry,
  checkpoints: Checkpoint[],
  { body, signal, deliver, isUnhandled }: Outgoing,
): Promise<Response> {
  let isWatched = false;
  let answer: Response | undefined;

  async function holdUntil(released: Promise<void>): Promise<void> {
    update({ state: 'held' });
    await released;
    update({ state: 'pending' });
  }

  async function through(
    [checkpoint, ...rest]: Checkpoint[],
    ignoresAbort = false,
  ): Promise<Response> {
    if (!ignoresAbort) signal?.throwIfAborted();
    if (!checkpoint) {
      update({ arrivedAt: now() });
      return (answer = await deliver(isWatched));
    }
    const fault = checkpoint(current());
    if (!fault) return through(rest, ignoresAbort);
    isWatched = true;
    return fault({
      request: current(),
      pass: () => through(rest, ignoresAbort),
      passAnyway: () => through(rest, true),
      holdUntil,
    });
  }

  const end = (state: SentRequest['state'], status?: number) =>
    update({ state, status, endedAt: now() });
  try {
    if (body) update({ body: await body });
    const response = await Promise.race([through(checkpoints), whenAborted(signal)]);
    if (isUnhandled?.(response)) end('unhandled');
    else if (response.type === 'error') end('failed');
    else end(answer ? 'answered' : 'failed', response.status);
    return response;
  } catch (error) {
    if (signal?.aborted) end('aborted');
    else end(answer ? 'lost' : 'failed');
    throw error;
  }
}

const whenAborted = (signal: AbortSignal | null | undefined): Promise<never> =>
  new Promise((_resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason));
  });
