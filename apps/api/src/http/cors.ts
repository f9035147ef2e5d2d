import { endpoints, type Endpoint } from '@state-lab/shared';
import type { RequestHandler } from 'express';
import { REQUEST_ID } from './logging';

const ALLOWED = [
  ...new Set([
    'Authorization, Content-Type, Idempotency-Key, If-Match, If-None-Match',
    ...Object.values<Endpoint>(endpoints).flatMap(({ headers }) =>
      Object.keys(headers?.shape ?? {}),
    ),
  ]),
].join(', ');

const EXPOSED = [
  'Allow',
  'ETag',
  'Location',
  'RateLimit-Limit',
  'RateLimit-Policy',
  'RateLimit-Remaining',
  'RateLimit-Reset',
  'Retry-After',
  'WWW-Authenticate',
  REQUEST_ID,
].join(', ');

/**
 * Lets pages of these origins read our answers. It goes before the guards, because a preflight
 * carries no token, and a page must be able to read a refusal too.
 */
export function allowOrigins(origins: string[]): RequestHandler {
  return (request, response, next) => {
    const { origin = '' } = request.headers;
    response.vary('Origin');
    if (!origins.includes(origin)) return next();

    response.set({
      'Access-Control-Allow-Origin': origin,
      'Access-Control-Allow-Credentials': 'true',
      'Access-Control-Expose-Headers': EXPOSED,
    });
    if (request.method !== 'OPTIONS' || !request.get('Access-Control-Request-Method')) {
      return next();
    }

    response.set({
      'Access-Control-Allow-Methods': 'GET, POST, PUT, PATCH, DELETE',
      'Access-Control-Allow-Headers': ALLOWED,
      'Access-Control-Max-Age': '600',
    });
    response.status(204).end();
  };
}
