// The guards treat every endpoint alike, so they see a request without its endpoint's types.
import { endpoints, type EndpointName, type Topic } from '@state-lab/shared';
import type { CallOptions } from '@/client/api-client';

export interface AnyCall extends CallOptions {
  params?: { id?: number; cartId?: string };
  headers?: object;
  body?: object;
}

export type Send = (name: EndpointName, call: AnyCall) => Promise<unknown>;

export const isRead = (name: EndpointName): boolean => endpoints[name].method === 'GET';

/** Such as `users`. */
export const resourceOf = (name: EndpointName): string => endpoints[name].path.split('/')[1] ?? '';

export function topicOf(name: EndpointName): Topic {
  if (resourceOf(name) === 'users') return 'users';
  if (resourceOf(name) !== 'carts') return 'catalogue';
  return endpoints[name].path.includes('/orders') ? 'orders' : 'cart';
}
