import { endpoints, type EndpointName, type Input } from './endpoints';
import type { Endpoint } from './endpoint';
import { fieldProblem, notFound, parseOrRefuse, ProblemError } from './problems';

/** What Express and MSW can both say about a request. */
export interface RawRequest {
  params: unknown;
  search: URLSearchParams;
  body: Uint8Array | undefined;
  header: (name: string) => string | undefined;
}

/** Checks a request against its endpoint, or throws the problem to answer with. */
export function readRequest<Name extends EndpointName>(name: Name, raw: RawRequest): Input<Name> {
  const endpoint: Endpoint = endpoints[name];
  const params = endpoint.params?.safeParse(raw.params);
  if (params?.success === false) throw notFound('record');

  const input = {
    params: params?.data,
    query: readQuery(endpoint, raw.search),
    body: endpoint.body && parseOrRefuse(endpoint.body, readBody(raw)),
    conditions: { ifMatch: raw.header('If-Match'), ifNoneMatch: raw.header('If-None-Match') },
    headers: readHeaders(endpoint, raw),
  };
  // Each part came out of this endpoint's own schema, which the compiler cannot follow.
  return input as Input<Name>;
}

/** A write's key, and what must be equal for a later request to count as its repeat. */
export interface Idempotency {
  key: string;
  request: string;
}

export function readIdempotency<Name extends EndpointName>(
  name: Name,
  { params, body }: Input<Name>,
  raw: RawRequest,
): Idempotency | undefined {
  const key = raw.header('Idempotency-Key');
  if (!key || endpoints[name].method === 'GET') return undefined;
  return { key, request: JSON.stringify([name, params, body]) };
}

function readHeaders({ headers }: Endpoint, raw: RawRequest): unknown {
  const given = Object.keys(headers?.shape ?? {}).map((name) => [name, raw.header(name)]);
  return headers && parseOrRefuse(headers, Object.fromEntries(given), 'bad_request');
}

function readQuery({ query }: Endpoint, search: URLSearchParams): unknown {
  const refuse = (name: string, why: string) =>
    fieldProblem('invalid_query', name, `"${name}" ${why}.`);
  const takes = (name: string) => query && Object.hasOwn(query.shape, name);
  // If an empty cursor counted as absent, a client that lost its cursor would start over for ever.
  const given = [...search].filter(
    ([name, value]) => value !== '' || (name === 'cursor' && takes(name)),
  );
  const seen = new Set<string>();
  for (const [name] of given) {
    if (!takes(name)) throw refuse(name, 'is not a parameter here');
    if (seen.has(name)) throw refuse(name, 'is given more than once');
    seen.add(name);
  }
  if (seen.has('cursor') && seen.has('page')) throw refuse('cursor', 'cannot be given with "page"');
  return query && parseOrRefuse(query, Object.fromEntries(given), 'invalid_query');
}

function readBody({ body, header }: RawRequest): unknown {
  if (!/^application\/(merge-patch\+)?json\s*(;|$)/i.test(header('Content-Type') ?? '')) {
    throw new ProblemError('unsupported_media_type', 'Send a body of type application/json.');
  }
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body));
  } catch {
    throw new ProblemError('invalid_json', 'The body is not valid JSON in UTF-8.');
  }
}
