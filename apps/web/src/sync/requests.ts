// The guards treat every endpoint alike, so they see a request without its endpoint's types.
import {
  endpoints,
  endpointsByTopic,
  TOPICS,
  type Endpoint,
  type EndpointName,
  type Topic,
} from '@state-lab/shared';
import type { CallOptions } from '@/client/api-client';

export interface AnyCall extends CallOptions {
  params?: { id?: number; [name: string]: unknown };
  headers?: object;
  body?: object;
}

export type Send = (name: EndpointName, call: AnyCall) => Promise<unknown>;

export const endpointOf = (name: EndpointName): Endpoint => endpoints[name];

/** Such as `/users`, for that list and for each record in it. */
export const collectionOf = (name: EndpointName): string =>
  endpoints[name].path.replace(/\/:id$/, '');

/** The endpoint for one record of the same collection, if there is one with that method. */
export const recordEndpoint = (name: EndpointName, method: Endpoint['method']) =>
  // `Object.keys` forgets which keys they are.
  (Object.keys(endpoints) as EndpointName[]).find(
    (each) =>
      endpoints[each].method === method && endpoints[each].path === `${collectionOf(name)}/:id`,
  );

export const topicsOf = (name: EndpointName): Topic[] =>
  TOPICS.filter((topic) => name in endpointsByTopic[topic]);
