import { ProblemError } from '@state-lab/shared';
import type { RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import readRawBody from 'raw-body';
import { isWrite } from './guards';

const MAX_BODY = 100 * 1024;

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
  try {
    request.body = await readRawBody(request, {
      limit: MAX_BODY,
      length: request.get('Content-Length'),
    });
  } finally {
    // What is left is thrown away, so that the client gets as far as reading the refusal.
    request.resume();
  }
  next();
};
