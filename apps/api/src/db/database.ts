import { EventEmitter } from 'node:events';
import type { Announcement } from '@state-lab/shared';
import type { Expression, RawBuilder, SqlBool } from 'kysely';
import type { Db } from './tables';

/** For migrations: which database this is, and the column types that it spells in its own way. */
export interface Dialect {
  name: 'sqlite' | 'postgres';
  /** A primary key that counts up and never repeats a value. */
  id: RawBuilder<unknown>;
  /** Text that sorts by code point. */
  sortedText: RawBuilder<unknown>;
}

/** Tells the change feed, if and when the transaction commits. */
export type Announce = (announcement: Announcement) => void;

type Events = { change: [Announcement]; closed: [] };

export type DatabaseEvents = EventEmitter<Events>;

/** Each feed listener subscribes, so there is no sensible limit. */
export const createEvents = (): DatabaseEvents => new EventEmitter<Events>().setMaxListeners(0);

/** An open database, with all that differs between the kinds of database behind it. */
export interface Database {
  db: Db;
  dialect: Dialect;
  events: DatabaseEvents;
  /** A quick condition that every user who matches a search meets, if the database has one. */
  narrowUserSearch: (search: string) => Expression<SqlBool> | undefined;
  /** Keeps other processes from migrating until the transaction ends. */
  lockSchema: (transaction: Db) => Promise<void>;
  /** Runs the work in one transaction. */
  write: <Result>(work: (db: Db, announce: Announce) => Promise<Result>) => Promise<Result>;
  close: () => Promise<void>;
}
