import { searchWords } from '@state-lab/shared';
import { sql, type Expression, type SqlBool } from 'kysely';
import type { SqliteStatement } from './sqlite-driver';

/** A trigram index cannot find anything shorter. */
const INDEXED_WORD = /^.{3}/su;

/** Beyond this share of the users, fetching matches one by one is slower than reading them all. */
const MAX_SHARE = 1 / 20;

/** Narrows a search to the ids that the full-text index finds, wherever that is quicker. */
export function narrowByTrigrams(
  prepare: (query: string) => SqliteStatement,
  search: string,
): Expression<SqlBool> | undefined {
  const phrases = searchWords(search)
    .filter((word) => INDEXED_WORD.test(word))
    .map((word) => `"${word.replaceAll('"', '""')}"`);
  if (phrases.length === 0) return undefined;

  const limit =
    100 +
    Math.floor(Number(prepare('select sum(count) from user_counts').pluck().get()) * MAX_SHARE);
  const ids = prepare('select rowid from user_search(?) limit (select ?)')
    .pluck()
    .all(phrases.join(' '), limit);
  return ids.length < limit
    ? sql<SqlBool>`id in (select value from json_each(${JSON.stringify(ids)}))`
    : undefined;
}
