import { changeSchema, readJson, TOPICS } from '@state-lab/shared';
import pg from 'pg';
import * as z from 'zod/mini';
import type { DatabaseEvents } from './database';

export const CHANNEL = 'state_lab_changes';

const CHECK_INTERVAL = 1000;
const CHECK_TIMEOUT = 5000;

const announcementSchema = z.extend(changeSchema, { cartId: z.optional(z.string()) });

/** Turns NOTIFY into events, reconnecting as needed. Resolves to a function that stops it. */
export async function listenForChanges(
  config: pg.ClientConfig,
  events: DatabaseEvents,
): Promise<() => Promise<void>> {
  async function connect(): Promise<pg.Client> {
    // The next check finds a lost connection.
    const next = new pg.Client({ ...config, query_timeout: CHECK_TIMEOUT }).on('error', () => {});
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

  let client = await connect();

  /** A connection that only listens can die without a sign, so it is asked to speak. */
  async function check(): Promise<void> {
    try {
      await client.query('select 1');
    } catch {
      void client.end();
      client = await connect();
      // What was announced meanwhile is lost, so every listener is told to read everything again.
      for (const topic of TOPICS) events.emit('change', { topic });
    }
  }

  let checking: Promise<void> | undefined;
  const timer = setInterval(() => {
    // While the database is away this fails, and the next turn tries again.
    checking ??= check()
      .catch(() => {})
      .finally(() => (checking = undefined));
  }, CHECK_INTERVAL);

  return async () => {
    clearInterval(timer);
    await checking;
    await client.end();
  };
}
