import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { ProblemError } from '@state-lab/shared';
import { parse as parseCookies } from 'cookie';
import type { RequestHandler } from 'express';
import { digest } from '../digest';
import type { Settings } from '../settings';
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

/** A token is pasted as it is, so a + in it is a plus and not a space. */
const tokenInUrl = ({ url = '' }: IncomingMessage): string | undefined =>
  new URLSearchParams(/\?.*/.exec(url)?.[0].replaceAll('+', '%2B')).get('token') ?? undefined;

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

type Access = Pick<Settings, 'accessToken' | 'allowedOrigins'>;

/** The guards for HTTP and the WebSocket alike. Throws the problem to answer with. */
export function checkAccess(
  request: IncomingMessage,
  { accessToken: token, allowedOrigins }: Access,
  { isFeed = false } = {},
): void {
  const { host = '', origin } = request.headers;

  // A web page can point a name of its own at 127.0.0.1, and would then count as our origin.
  if (!token && !isLoopback(host.replace(/:\d+$/, ''))) {
    throw new ProblemError(
      'forbidden_host',
      'Without ACCESS_TOKEN, this server only answers as localhost.',
    );
  }
  const isForeign =
    origin !== undefined && !isOwnOrigin(origin, host) && !allowedOrigins.includes(origin);
  if (isForeign && (isWrite(request) || isFeed)) {
    throw new ProblemError(
      'forbidden_origin',
      'The Origin neither matches the Host nor is in ALLOWED_ORIGINS.',
    );
  }
  // A page on another site can give its WebSocket neither a header nor our cookie.
  if (token && !hasToken(request, token) && !(isFeed && isSecret(tokenInUrl(request), token))) {
    throw new ProblemError(
      'unauthorized',
      'Send the access token as a Bearer header, or open /?token=… once.',
    );
  }
}

export function guard(access: Access): RequestHandler {
  const token = access.accessToken;
  return (request, response, next) => {
    const isRead = !isWrite(request);
    if (token && isRead && request.path === '/api/health') return next();

    if (token && isRead && request.path === '/' && isSecret(tokenInUrl(request), token)) {
      response.cookie(COOKIE, cookieFor(token), {
        httpOnly: true,
        sameSite: 'lax',
        secure: request.secure,
        maxAge: COOKIE_LIFE,
      });
      return response.set('Cache-Control', 'no-store').redirect(303, '/');
    }
    checkAccess(request, access);
    next();
  };
}
