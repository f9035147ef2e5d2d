import { EventEmitter } from 'node:events';
import type { Announcement } from '@state-lab/shared';
import type { RawBuilder } from 'kysely';
import type { Db } from './tables';

/** Column types that each database spells in its own way. */
export interface ColumnTypes {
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
  types: ColumnTypes;
  events: DatabaseEvents;
  /** Keeps other processes from migrating until the transaction ends. */
  lockSchema: (transaction: Db) => Promise<void>;
  /** Runs the work in one transaction. */
  write: <Result>(work: (db: Db, announce: Announce) => Promise<Result>) => Promise<Result>;
  close: () => Promise<void>;
}
