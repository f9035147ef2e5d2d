import type { Logger } from 'pino';
import { messageOf } from '../startup-error';
import type { Database } from './database';
import { outageOf } from './errors';

interface OutageLog {
  failed: (error: unknown) => void;
  worked: () => void;
}

/** Logs that something is lost, again if the reason changes, and that it is back. */
export function createOutageLog(logger: Logger, subject: string): OutageLog {
  let reason: string | undefined;
  return {
    failed(error) {
      if (reason === messageOf(error)) return;
      reason = messageOf(error);
      logger.error({ reason }, `${subject} is lost`);
    },
    worked() {
      if (reason !== undefined) logger.warn({ reason }, `${subject} is back`);
      reason = undefined;
    },
  };
}

async function watch<Result>(log: OutageLog, work: Promise<Result>): Promise<Result> {
  try {
    const result = await work;
    log.worked();
    return result;
  } catch (error) {
    if (outageOf(error)) log.failed(error);
    throw error;
  }
}

/** Reads and writes are followed apart, since a full disk or a lock stops only the writes. */
export function withOutageLog(database: Database, logger: Logger): Database {
  const reads = createOutageLog(logger, 'The database');
  const writes = createOutageLog(logger, 'Writing to the database');
  return {
    ...database,
    read: (work) => watch(reads, database.read(work)),
    write: (work) => watch(writes, database.write(work)),
  };
}
