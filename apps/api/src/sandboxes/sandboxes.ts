import { randomUUID } from 'node:crypto';
import { sandboxNotFound } from '@state-lab/shared';
import { sql } from 'kysely';
import type { Database } from '../db/database';
import { prepare } from '../db/prepare';
import { sqliteTemplate } from '../db/sqlite/open';

const MAX_SANDBOXES = 64;
const MAX_IDLE = 30 * 60 * 1000;
const MAX_KEYS = 200;

/** Throw-away, in-memory copies of the sample data. */
export interface Sandboxes {
  create: () => Promise<string>;
  /** Counts as a use. Throws a problem if the sandbox has gone. */
  get: (id: string) => Database;
  remove: (id: string) => Promise<void>;
  close: () => Promise<void>;
}

/** Each idempotency key holds a whole answer, and here that is in memory, so only the latest stay. */
async function prepareSandbox(database: Database): Promise<void> {
  await prepare(database);
  await database.write((db) =>
    sql`create trigger limit_keys after insert on idempotency_keys begin
      delete from idempotency_keys where rowid <= new.rowid - ${sql.lit(MAX_KEYS)};
    end`.execute(db),
  );
}

export async function createSandboxes(): Promise<Sandboxes> {
  const copySampleData = await sqliteTemplate(prepareSandbox);
  // A Map keeps insertion order, so the least recently used comes first.
  const open = new Map<string, { database: Database; expiry: NodeJS.Timeout }>();

  function take(id: string): Database {
    const sandbox = open.get(id);
    if (!sandbox) throw sandboxNotFound();
    clearTimeout(sandbox.expiry);
    open.delete(id);
    return sandbox.database;
  }

  function keep(id: string, database: Database): Database {
    open.set(id, { database, expiry: setTimeout(() => void remove(id), MAX_IDLE) });
    return database;
  }

  const remove = async (id: string): Promise<void> => take(id).close();

  return {
    async create() {
      const id = randomUUID();
      keep(id, copySampleData());
      await Promise.all([...open.keys()].slice(0, -MAX_SANDBOXES).map(remove));
      return id;
    },
    get: (id) => keep(id, take(id)),
    remove,
    async close() {
      await Promise.all([...open.keys()].map(remove));
    },
  };
}
