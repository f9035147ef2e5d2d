import {
  endpoints,
  problemSchema,
  readJson,
  toEntityTag,
  type Endpoint,
  type EndpointName,
  type Output,
  type Part,
} from '@state-lab/shared';
import { ApiError, unanswered, type Failure } from './failure';
import { randomId } from '@recipes/any/random-id';
import { retryAfterOf } from '@recipes/any/wait';
import type { Transport } from './transport';

/** The path parameters and the body are required where the endpoint has them. */
type Needs<Name extends EndpointName, Key extends 'params' | 'body'> =
  Part<Name, Key> extends void ? Partial<Record<Key, never>> : Record<Key, Part<Name, Key>>;

export interface CallOptions {
  /** Sent as If-Match. */
  version?: number | undefined;
  /** Pass the same one to retry a write. By default each call is new. */
  idempotencyKey?: string;
  /** The form that a new record comes from. It is never sent: only the guards use it. */
  draftId?: string;
  signal?: AbortSignal;
}

export type Call<Name extends EndpointName> = Needs<Name, 'params'> &
  Needs<Name, 'body'> &
  CallOptions & { query?: Partial<Part<Name, 'query'>>; headers?: Part<Name, 'headers'> };

/** Makes one attempt and checks the answer. Retrying and caching are the caller's business. */
export type ApiClient = <Name extends EndpointName>(
  name: Name,
  call: Call<Name>,
) => Promise<Output<Name>>;

export function createApiClient(baseUrl: string, transport: Transport, timeout: number): ApiClient {
  return async <Name extends EndpointName>(name: Name, call: Call<Name>) => {
    const endpoint: Endpoint = endpoints[name];
    const headers = Object.fromEntries(toSearchParams(call.headers));
    if (endpoint.method !== 'GET') headers['Idempotency-Key'] = call.idempotencyKey ?? randomId();
    if (call.version !== undefined) headers['If-Match'] = toEntityTag(call.version);
    if (call.body) headers['Content-Type'] = 'application/json';
    const url = baseUrl + toPath(endpoint, call.params, call.query);
    const body = JSON.stringify(call.body);

    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), timeout);
    let response: Response;
    let text: string;
    try {
      response = await transport.fetch(url, {
        method: endpoint.method,
        headers,
        body,
        signal: call.signal ? AbortSignal.any([call.signal, deadline.signal]) : deadline.signal,
      });
      text = await response.text();
    } catch (error) {
      if (call.signal?.aborted) throw error;
      if (!transport.online.isOnline()) throw new ApiError(unanswered('offline'));
      throw new ApiError(unanswered(deadline.signal.aborted ? 'timeout' : 'network'));
    } finally {
      clearTimeout(timer);
    }

    if (!response.ok) {
      throw new ApiError(readFailure(response.status, text), retryAfterOf(response.headers));
    }
    const answer = endpoint.response?.safeParse(readJson(text));
    // A Wi-Fi portal answers 200 to anything, so even an answer without a body must match.
    // Scenario: portal
    if (response.status !== (endpoint.status ?? 200) || answer?.success === false) {
      throw new ApiError(unanswered('unexpected'));
    }
    // It came out of this endpoint's own schema, which the compiler cannot follow.
    return answer?.data as Output<Name>;
  };
}

function toPath({ path }: Endpoint, params: unknown, query: unknown): string {
  const values = toSearchParams(params);
  const search = toSearchParams(query).toString();
  const filled = path.replace(/:(\w+)/g, (_, name: string) =>
    encodeURIComponent(values.get(name) ?? ''),
  );
  return search ? `${filled}?${search}` : filled;
}

function toSearchParams(values: unknown): URLSearchParams {
  const given = Object.entries(values ?? {}).filter(([, value]) => value !== undefined);
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
}

/** A proxy's error page is not a problem document, but its status still counts. */
function readFailure(status: number, text: string): Failure {
  const fallback = { status, code: 'http_error', detail: `The server answered ${status}.` };
  return problemSchema.safeParse(readJson(text)).data ?? fallback;
}
