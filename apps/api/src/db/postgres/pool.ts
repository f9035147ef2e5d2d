import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import type { Logger } from 'pino';
import { outageOf } from '../errors';
import type { Db, Tables } from '../tables';

// A request waits for a connection and then uses it, so it is answered within 8 seconds.
export const CONNECTING_TIME = 3000;
const WORKING_TIME = 5000;

/** PostgreSQL's own limits come first, so that it frees its locks and names the cause. */
const SESSION_LIMITS = `
  set lock_timeout = '3s';
  set statement_timeout = '4s';
  set idle_in_transaction_session_timeout = '5s'`;

const CONNECTIONS = 5;

export interface Pool {
  /** Runs the work on one connection, within the limits. */
  use: <Result>(work: (db: Db) => Promise<Result>) => Promise<Result>;
  close: () => Promise<void>;
}

/** Runs statements on this one connection, in turn, and leaves it open. */
export function onClient<Result>(
  client: pg.Client,
  work: (db: Db) => Promise<Result>,
): Promise<Result> {
  const connection = { query: client.query.bind(client), release() {} };
  const pool = { connect: () => Promise.resolve(connection), end: () => Promise.resolve() };
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) }).connection().execute(work);
}

export const reportTo =
  (logger: Logger) =>
  ({ message }: Error): void =>
    logger.warn({ reason: message }, 'A database connection failed');

export function createPool(config: pg.ClientConfig, logger: Logger): Pool {
  const report = reportTo(logger);
  const fresh = new WeakSet<pg.Client>();
  const pool = new pg.Pool({ ...config, max: CONNECTIONS })
    .on('connect', (client) => fresh.add(client))
    // The pool only hears a connection while it is idle. Left unheard, an error would end the process.
    .on('error', report)
    .on('acquire', (client) => client.on('error', report))
    .on('release', (_error, client) => client.off('error', report));

  return {
    async use(work) {
      const client = await pool.connect();
      let isLate = false;
      let isSuspect = false;
      // A server that has stopped answering enforces no limit. Hanging up fails the statement.
      const deadline = setTimeout(() => {
        isLate = true;
        void client.end();
      }, WORKING_TIME);

      try {
        // Not given while connecting, since a pooler would refuse them there.
        if (fresh.delete(client)) await client.query(SESSION_LIMITS);
        return await onClient(client, work);
      } catch (error) {
        // After a failover, an old connection can stay read-only for good.
        isSuspect = outageOf(error) !== undefined;
        throw isLate ? new Error(`No answer before the ${WORKING_TIME} ms timeout`) : error;
      } finally {
        clearTimeout(deadline);
        client.release(isSuspect || isLate);
      }
    },
    close: () => pool.end(),
  };
}
