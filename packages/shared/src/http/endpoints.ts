import * as z from 'zod/mini';
import { resourceEndpoints } from '../resources';
import { sandboxEndpoints } from '../sandboxes/endpoints'; // Lab only
import type { Endpoint } from './endpoint';
import type { Conditions } from './versions';

/** The whole HTTP contract. It types the Express routes, the web client and the MSW handlers. */
export const endpoints = {
  ...resourceEndpoints,
  getHealth: { method: 'GET', path: '/health', response: z.object({ status: z.literal('ok') }) },
  getOpenApi: { method: 'GET', path: '/openapi.json', response: z.object({ openapi: z.string() }) },
  ...sandboxEndpoints, // Lab only
} as const satisfies Record<string, Endpoint>;

type Endpoints = typeof endpoints;
export type EndpointName = keyof Endpoints;
export type ResourceEndpointName = keyof typeof resourceEndpoints | 'getHealth';

/** The value that one of an endpoint's schemas produces. */
export type Part<Name extends EndpointName, Key extends keyof Endpoint> =
  Endpoints[Name] extends Record<Key, infer Schema> ? z.output<Schema> : void;

export type Output<Name extends EndpointName> = Part<Name, 'response'>;

/** A request as a handler sees it, once it has passed the endpoint's schemas. */
export interface Input<Name extends EndpointName> {
  params: Part<Name, 'params'>;
  query: Part<Name, 'query'>;
  body: Part<Name, 'body'>;
  headers: Part<Name, 'headers'>;
  conditions: Conditions;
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
