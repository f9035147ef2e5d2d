import { ProblemError } from '@state-lab/shared';
import type { RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import readRawBody from 'raw-body';
import { isWrite } from './guards';

const MAX_BODY = 100 * 1024;
/** How long a client may take to send a request. */
export const SENDING_TIME = 30_000;

export function limitWrites(perMinute: number): RequestHandler {
  if (perMinute === 0) return (_request, _response, next) => next();

  const limiter = rateLimit({
    windowMs: 60_000,
    limit: perMinute,
    standardHeaders: true,
    legacyHeaders: false,
    // Its checks print a stack when a client sends X-Forwarded-For unasked.
    validate: false,
    handler: (_request, _response, next) =>
      next(new ProblemError('rate_limited', 'Too many changes. Try again in a minute.')),
  });
  return (request, response, next) =>
    isWrite(request) ? limiter(request, response, next) : next();
}

/** `express.raw` would wait for the whole of an oversized body before refusing it. */
export const readBody: RequestHandler = async (request, _response, next) => {
  if (!isWrite(request)) return next();
  if ((request.get('Content-Encoding') ?? 'identity') !== 'identity') {
    throw new ProblemError('unsupported_media_type', 'Send the body uncompressed.');
  }
  let timer: NodeJS.Timeout | undefined;
  const tooSlow = new Promise((_resolve, reject) => {
    const refuse = () =>
      reject(new ProblemError('request_timeout', 'The body took over 30 seconds to arrive.'));
    timer = setTimeout(refuse, SENDING_TIME);
  });
  const body = readRawBody(request, { limit: MAX_BODY, length: request.get('Content-Length') });
  try {
    request.body = await Promise.race([body, tooSlow]);
  } finally {
    clearTimeout(timer);
    // What is left is thrown away, so that the client gets as far as reading the refusal.
    request.resume();
  }
  next();
};
