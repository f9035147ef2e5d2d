import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { ProblemError } from '@state-lab/shared';
import { parse as parseCookies } from 'cookie';
import type { RequestHandler } from 'express';
import { digest } from '../digest';
import { isLoopback } from './loopback';

const COOKIE = 'state_lab_access';
const COOKIE_LIFE = 30 * 24 * 60 * 60 * 1000;

export const isWrite = ({ method }: IncomingMessage): boolean =>
  method !== 'GET' && method !== 'HEAD';

/** Takes the same time wherever the two differ. Digests make them the same length. */
const isSecret = (given: string | undefined, secret: string): boolean =>
  timingSafeEqual(Buffer.from(digest(given ?? '')), Buffer.from(digest(secret)));

/** Browsers send a cookie to every port of a host, so it is not the token itself. */
const cookieFor = (token: string): string => digest(`cookie ${token}`);

function hasToken({ headers }: IncomingMessage, token: string): boolean {
  const bearer = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1];
  return (
    isSecret(bearer, token) ||
    isSecret(parseCookies(headers.cookie ?? '')[COOKIE], cookieFor(token))
  );
}

function isOwnOrigin(origin: string, host: string): boolean {
  // The scheme is left out of it, since a proxy in front of us may end the TLS.
  const [, scheme, originHost] = /^(https?):\/\/(.+)$/.exec(origin.toLowerCase()) ?? [];
  const defaultPort = scheme === 'https' ? 443 : 80;
  return (
    originHost !== undefined &&
    [originHost, `${originHost}:${defaultPort}`].includes(host.toLowerCase())
  );
}

/** The guards for HTTP and the WebSocket alike. Throws the problem to answer with. */
export function checkAccess(request: IncomingMessage, token: string | undefined): void {
  const { host = '', origin, upgrade } = request.headers;

  // A web page can point a name of its own at 127.0.0.1, and would then count as our origin.
  if (!token && !isLoopback(host.replace(/:\d+$/, ''))) {
    throw new ProblemError(
      'forbidden_host',
      'Without ACCESS_TOKEN, this server only answers as localhost.',
    );
  }
  if ((isWrite(request) || upgrade) && origin !== undefined && !isOwnOrigin(origin, host)) {
    throw new ProblemError('forbidden_origin', 'The Origin does not match the Host.');
  }
  if (token && !hasToken(request, token)) {
    throw new ProblemError(
      'unauthorized',
      'Send the access token as a Bearer header, or open /?token=… once.',
    );
  }
}

export function guard(token: string | undefined): RequestHandler {
  return (request, response, next) => {
    const isRead = !isWrite(request);
    if (token && isRead && request.path === '/api/health') return next();

    if (token && isRead && request.path === '/') {
      // A token is pasted as it is, so a + in it is a plus and not a space.
      const given = new URLSearchParams(request.url.slice(1).replaceAll('+', '%2B')).get('token');
      if (given && isSecret(given, token)) {
        response.cookie(COOKIE, cookieFor(token), {
          httpOnly: true,
          sameSite: 'lax',
          secure: request.secure,
          maxAge: COOKIE_LIFE,
        });
        return response.set('Cache-Control', 'no-store').redirect(303, '/');
      }
    }
    checkAccess(request, token);
    next();
  };
}
