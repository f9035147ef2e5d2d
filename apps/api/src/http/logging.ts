import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import type { Logger } from 'pino';

export const REQUEST_ID = 'X-Request-Id';

/** Knowing a random id can be all that it takes to use a record. This also hides a mistyped one. */
const withoutIds = (text: string): string =>
  text.replace(/[\w%-]{24,}/g, (word) => (/\d/.test(word) ? ':id' : word));

/** Only the stack, because a database error carries the values of its row beside it. */
export const describeError = (error: unknown): { error: string } => ({
  error: withoutIds(error instanceof Error ? (error.stack ?? error.message) : String(error)),
});

/** One line for each request. The query is left out: it can hold a token or a search. */
export function logRequests(logger: Logger): RequestHandler {
  return ({ method, path }, response, next) => {
    const requestId = randomUUID();
    const startedAt = performance.now();
    response.setHeader(REQUEST_ID, requestId);
    response.on('close', () => {
      const status = response.writableFinished ? response.statusCode : 'aborted';
      const ms = Math.round(performance.now() - startedAt);
      logger.info({ requestId, status, ms }, `${method} ${withoutIds(path)}`);
    });
    next();
  };
}
