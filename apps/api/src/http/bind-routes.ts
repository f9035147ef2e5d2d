import {
  answerHeaders,
  checkUnversioned,
  endpoints,
  endpointsByPath,
  methodNotAllowed,
  readIdempotency,
  readRequest,
  type Endpoint,
  type EndpointName,
  type RawRequest,
} from '@state-lab/shared';
import { Router, type Request } from 'express';
import type { Database } from '../db/database';
import { digest } from '../digest';
import { runOnce } from '../idempotency/store';
import type { Route, Routes } from './routes';

/** Serves routes at the paths that the endpoint table gives them. */
export function bindRoutes<Names extends EndpointName>(
  routes: Routes<Names>,
  databaseOf: (request: Request) => Database,
): Router {
  const router = Router({ mergeParams: true });

  for (const [path, names] of endpointsByPath<Names>(routes)) {
    const allowed = names.map((name) => endpoints[name].method).join(', ');

    router.all(path, async (request, response) => {
      const method = request.method === 'HEAD' ? 'GET' : request.method;
      const name = names.find((each) => endpoints[each].method === method);
      if (!name) {
        response.set('Allow', allowed);
        throw methodNotAllowed(allowed);
      }

      const answer = await run(name, routes[name], toRaw(request), databaseOf(request));
      const { status = 200 }: Endpoint = endpoints[name];
      response.set(answerHeaders(name, answer, request.baseUrl));
      response.status(status).set('Cache-Control', 'no-store').json(answer);
    });
  }
  return router;
}

async function run<Name extends EndpointName>(
  name: Name,
  route: Route<Name>,
  raw: RawRequest,
  database: Database,
): Promise<unknown> {
  const input = readRequest(name, raw);
  const { userPlans } = database;
  if (endpoints[name].method === 'GET') {
    return database.read((db) => route(input, { db, userPlans, announce() {} }));
  }

  const idempotency = readIdempotency(name, input, raw);
  return database.write((db, announce) => {
    const write = () => {
      // A POST's target is a collection, which always exists. Other routes check their own targets.
      if (endpoints[name].method === 'POST') checkUnversioned(input.conditions, { exists: true });
      // An announcement may travel through the database, so it holds only a digest of its secret.
      return route(input, {
        db,
        userPlans,
        announce: ({ audience, ...change }) =>
          announce({ ...change, audience: audience && digest(audience) }),
      });
    };
    return idempotency ? runOnce(db, idempotency, write) : write();
  });
}

function toRaw(request: Request): RawRequest {
  const body: unknown = request.body;
  return {
    params: request.params,
    // `request.query` would silently drop some parameters that must be refused.
    search: new URLSearchParams(/\?.*/.exec(request.url)?.[0]),
    body: body instanceof Uint8Array ? body : undefined,
    header: (name) => request.get(name),
  };
}
