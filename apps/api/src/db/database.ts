import type { RawBuilder } from 'kysely';
import type { Db } from './tables';

/** Column types that each database spells in its own way. */
export interface ColumnTypes {
  /** A primary key that counts up and never repeats a value. */
  id: RawBuilder<unknown>;
  /** Text that sorts by code point. */
  sortedText: RawBuilder<unknown>;
}

/** An open database, with all that differs between the kinds of database behind it. */
export interface Database {
  db: Db;
  types: ColumnTypes;
  /** Runs the work in one transaction. */
  write: <Result>(work: (db: Db) => Promise<Result>) => Promise<Result>;
  close: () => Promise<void>;
}
