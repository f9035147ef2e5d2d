import {
  answerHeaders,
  checkUnversioned,
  endpoints,
  endpointsByPath,
  keyReused,
  methodNotAllowed,
  PROBLEM_TYPE,
  ProblemError,
  readIdempotency,
  readRequest,
  type Endpoint,
  type EndpointName,
  type Input,
  type Output,
  type RawRequest,
} from '@state-lab/shared';
import { http, type PathParams, type RequestHandler } from 'msw';
import type { MockData } from './data';

/** Routes are synchronous and check before they change anything, which makes them atomic. */
type MockRoute<Name extends EndpointName> = (input: Input<Name>, data: MockData) => Output<Name>;

export type MockRoutes<Names extends EndpointName> = { [Name in Names]: MockRoute<Name> };

export function toResponse({ problem }: ProblemError, headers?: Record<string, string>): Response {
  return Response.json(problem, {
    status: problem.status,
    headers: { 'Content-Type': PROBLEM_TYPE, ...headers },
  });
}

export function bindRoutes<Names extends EndpointName>(
  prefix: string,
  routes: MockRoutes<Names>,
  dataOf: (params: PathParams) => MockData,
): RequestHandler[] {
  return [...endpointsByPath<Names>(routes)].map(([path, names]) =>
    http.all(prefix + path, async ({ request, params }) => {
      const name = names.find((each) => endpoints[each].method === request.method);
      if (!name) {
        const allowed = names.map((each) => endpoints[each].method).join(', ');
        return toResponse(methodNotAllowed(allowed), { Allow: allowed });
      }

      const raw: RawRequest = {
        params,
        search: new URL(request.url).searchParams,
        body: new Uint8Array(await request.arrayBuffer()),
        header: (header) => request.headers.get(header) ?? undefined,
      };
      try {
        const { status = 200 }: Endpoint = endpoints[name];
        const answer = run(name, routes[name], raw, dataOf(params));
        const base = prefix.replace(/:(\w+)/g, (_, param: string) => String(params[param]));
        const headers = answerHeaders(name, answer && JSON.parse(answer), base);
        return new Response(answer, {
          status,
          headers: { 'Content-Type': 'application/json', ...headers },
        });
      } catch (error) {
        if (error instanceof ProblemError) return toResponse(error);
        throw error;
      }
    }),
  );
}

function run<Name extends EndpointName>(
  name: Name,
  route: MockRoute<Name>,
  raw: RawRequest,
  data: MockData,
): string | undefined {
  const input = readRequest(name, raw);
  const idempotency = readIdempotency(name, input, raw);
  const first = idempotency && data.answers.get(idempotency.key);
  if (first) {
    if (first.request !== idempotency.request) throw keyReused();
    return first.answer;
  }

  // A POST's target is a collection, which always exists. Other routes check their own targets.
  if (endpoints[name].method === 'POST') checkUnversioned(input.conditions, { exists: true });
  const answer = JSON.stringify(route(input, data));
  if (idempotency) data.answers.set(idempotency.key, { request: idempotency.request, answer });
  return answer;
}
