import { changeSchema, readJson, TOPICS } from '@state-lab/shared';
import pg from 'pg';
import type { Logger } from 'pino';
import * as z from 'zod/mini';
import type { DatabaseEvents } from '../database';
import { createOutageLog } from '../outage-log';

export const CHANNEL = 'state_lab_changes';

const CHECK_INTERVAL = 1000;
const CHECK_TIMEOUT = 5000;

const announcementSchema = z.extend(changeSchema, { audience: z.optional(z.string()) });

/** Turns NOTIFY into events, reconnecting as needed. Resolves to a function that stops it. */
export async function listenForChanges(
  config: pg.ClientConfig,
  events: DatabaseEvents,
  logger: Logger,
): Promise<() => Promise<void>> {
  const log = createOutageLog(logger, "The database's change listener");
  let client: pg.Client | undefined;

  async function connect(): Promise<pg.Client> {
    const next = new pg.Client({ ...config, query_timeout: CHECK_TIMEOUT }).on('error', lose);
    next.on('notification', ({ payload = '' }) => {
      const { data } = announcementSchema.safeParse(readJson(payload));
      if (data) events.emit('change', data);
    });
    try {
      await next.connect();
      await next.query(`listen ${CHANNEL}`);
      return next;
    } catch (error) {
      await next.end();
      throw error;
    }
  }

  /** A connection that only listens can die without a sign, so it is asked to speak. */
  async function check(): Promise<void> {
    if (client) {
      await client.query('select 1');
      return;
    }
    client = await connect();
    log.worked();
    // What was announced meanwhile is lost, so every listener is told to read everything again.
    for (const topic of TOPICS) events.emit('change', { topic });
  }

  /** The next check connects again. */
  function lose(error: unknown): void {
    log.failed(error);
    void client?.end();
    client = undefined;
  }

  client = await connect();
  let checking: Promise<void> | undefined;
  const timer = setInterval(() => {
    checking ??= check()
      .catch(lose)
      .finally(() => (checking = undefined));
  }, CHECK_INTERVAL);

  return async () => {
    clearInterval(timer);
    await checking;
    await client?.end();
  };
}
