import { EventEmitter } from 'node:events';
import type { Announcement, Slice, User, UserQuery } from '@state-lab/shared';
import type { Expression, RawBuilder } from 'kysely';
import type { Found } from './lists';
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

export type UserSlice = Omit<UserQuery, 'page' | 'pageSize'> & Slice;

/** The users are the one table large enough that its queries must suit the planner. */
export interface UserPlans {
  /** A query for the ids of a slice, with no search. */
  page: (query: UserSlice) => Expression<number>;
  /** A slice of a search. By page it reads the users once, and by cursor at most twice. */
  search: (db: Db, query: UserSlice) => Promise<Found<User>>;
}

/** An open database, with all that differs between the kinds of database behind it. */
export interface Database {
  dialect: Dialect;
  events: DatabaseEvents;
  userPlans: UserPlans;
  read: <Result>(work: (db: Db) => Promise<Result>) => Promise<Result>;
  /** Runs the work in one transaction. */
  write: <Result>(work: (db: Db, announce: Announce) => Promise<Result>) => Promise<Result>;
  /** A transaction with no time limit, during which no other process migrates. */
  migrate: (work: (db: Db) => Promise<void>) => Promise<void>;
  /** Gets ready for queries after a great many rows have been added. */
  afterSeeding: () => Promise<void>;
  close: () => Promise<void>;
}
