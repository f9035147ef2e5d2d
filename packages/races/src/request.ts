/** A request, and what has become of it so far. Times are from `performance.now()`. */
export interface SentRequest {
  /** Counts from 1. */
  id: number;
  /** Such as `GET /posts?page=2`. */
  label: string;
  method: string;
  url: string;
  headers: Headers;
  body: string;
  /**
   * `failed` got no answer from the server, and `lost` got one that the client never saw.
   * `unhandled` was left to other handlers, or to the real network.
   */
  state: 'pending' | 'held' | 'answered' | 'failed' | 'lost' | 'aborted' | 'unhandled';
  /** The one that the client got. */
  status?: number;
  sentAt: number;
  /** When it was let through to the server. */
  arrivedAt?: number;
  endedAt?: number;
}

/** `'GET /posts/:id'`, a RegExp that is tried on the label, or a function. */
export type Match = string | RegExp | ((request: SentRequest) => boolean);

export const isRead = ({ method }: SentRequest): boolean =>
  ['GET', 'HEAD', 'OPTIONS'].includes(method);

export const routeOf = ({ label }: SentRequest): string => label.replace(/\?.*/, '');

export function toPredicate(match: Match): (request: SentRequest) => boolean {
  if (typeof match === 'function') return match;
  // Unlike `test`, `search` keeps no place between calls.
  if (typeof match !== 'string') return ({ label }) => label.search(match) >= 0;

  const [, method, address] = /^([a-z]+) +((?:\/|https?:\/\/).*)$/i.exec(match) ?? [];
  if (!method || !address) {
    throw new TypeError(`A match looks like "GET /posts/7", but this is ${JSON.stringify(match)}.`);
  }
  return (request) =>
    request.method === method.toUpperCase() &&
    fits(new URL(request.url), new URL(address, request.url));
}

/** The request may have more in its query than is wanted. */
function fits(actual: URL, wanted: URL): boolean {
  const segmentsOf = ({ pathname }: URL) => pathname.split('/').filter(Boolean);
  const [segments, patterns] = [segmentsOf(actual), segmentsOf(wanted)];
  return (
    actual.origin === wanted.origin &&
    segments.length === patterns.length &&
    patterns.every((pattern, index) => pattern.startsWith(':') || pattern === segments[index]) &&
    [...wanted.searchParams].every(([name, value]) =>
      actual.searchParams.getAll(name).includes(value),
    )
  );
}

export function listRequests(requests: readonly SentRequest[]): string {
  if (requests.length === 0) return 'No request was seen.';
  const lines = requests.map(
    ({ label, state, status }) => `  ${label} (${[state, status].join(' ').trim()})`,
  );
  return ['These requests were seen:', ...lines].join('\n');
}
