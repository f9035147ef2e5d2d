import * as z from 'zod/mini';
import { fromDigits, idSchema } from '../records/fields';
import { pageOf } from '../records/list';
import {
  newUserSchema,
  userPatchSchema,
  userQuerySchema,
  userSchema,
  userSummarySchema,
} from '../records/user';

export interface Endpoint {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  params?: z.ZodMiniObject;
  query?: z.ZodMiniObject;
  body?: z.ZodMiniObject;
  /** 200 unless given. */
  status?: 200 | 201 | 204;
  response?: z.ZodMiniType;
}

const byId = z.object({ id: fromDigits(idSchema) });

/**
 * The whole HTTP contract. It types the Express routes, the web client and the MSW handlers.
 * Paths are matched in this order, so a fixed segment goes before a parameter.
 */
export const endpoints = {
  listUsers: {
    method: 'GET',
    path: '/users',
    query: userQuerySchema,
    response: pageOf(userSchema),
  },
  createUser: {
    method: 'POST',
    path: '/users',
    body: newUserSchema,
    status: 201,
    response: userSchema,
  },
  getUserSummary: { method: 'GET', path: '/users/summary', response: userSummarySchema },
  getUser: { method: 'GET', path: '/users/:id', params: byId, response: userSchema },
  updateUser: {
    method: 'PATCH',
    path: '/users/:id',
    params: byId,
    body: userPatchSchema,
    response: userSchema,
  },
  deleteUser: { method: 'DELETE', path: '/users/:id', params: byId, status: 204 },

  getHealth: { method: 'GET', path: '/health', response: z.object({ status: z.literal('ok') }) },

  createSandbox: {
    method: 'POST',
    path: '/sandboxes',
    status: 201,
    response: z.object({ id: z.string() }),
  },
  deleteSandbox: {
    method: 'DELETE',
    path: '/sandboxes/:id',
    params: z.object({ id: z.string() }),
    status: 204,
  },
} as const satisfies Record<string, Endpoint>;

type Endpoints = typeof endpoints;
export type EndpointName = keyof Endpoints;
export type SandboxEndpointName = 'createSandbox' | 'deleteSandbox';
/** The endpoints that work the same on the main database and inside a sandbox. */
export type ResourceEndpointName = Exclude<EndpointName, SandboxEndpointName>;

/** The value that one of an endpoint's schemas produces. */
export type Part<Name extends EndpointName, Key extends keyof Endpoint> =
  Endpoints[Name] extends Record<Key, infer Schema> ? z.output<Schema> : void;

export type Output<Name extends EndpointName> = Part<Name, 'response'>;

/** A request as a handler sees it, once it has passed the endpoint's schemas. */
export interface Input<Name extends EndpointName> {
  params: Part<Name, 'params'>;
  query: Part<Name, 'query'>;
  body: Part<Name, 'body'>;
  ifMatch: string | undefined;
}

/** The given endpoints, grouped by path, in the table's order. */
export function endpointsByPath<Name extends EndpointName>(
  handlers: Record<Name, unknown>,
): Map<string, Name[]> {
  const isHandled = (name: string): name is Name => name in handlers;
  const paths = new Map<string, Name[]>();
  for (const name of Object.keys(endpoints).filter(isHandled)) {
    const { path } = endpoints[name];
    paths.set(path, [...(paths.get(path) ?? []), name]);
  }
  return paths;
}
