import { searchWords, type Page } from '@state-lab/shared';
import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Tables } from './tables';

/** True where a column of folded text holds every word of the search. */
export function containsWords(column: string, search: string): Expression<SqlBool> {
  const conditions = searchWords(search).map((word) => {
    const pattern = `%${word.replace(/[!%_]/g, '!$&')}%`;
    // As an expression, the pattern does not make SQLite plan the statement again on every run.
    return sql`${sql.ref(column)} like (${pattern} || '') escape '!'`;
  });
  return sql<SqlBool>`(${sql.join([sql`true`, ...conditions], sql` and `)})`;
}

async function count<Table extends keyof Tables, Item>(
  query: SelectQueryBuilder<Tables, Table, Item>,
): Promise<number> {
  const { total } = await query
    .clearSelect()
    .clearOrderBy()
    .select(sql<number>`count(*)`.as('total'))
    .$castTo<{ total: number }>()
    .executeTakeFirstOrThrow();
  return total;
}

/** Counts the rows, unless the caller has a quicker way to the total. */
export async function readPage<Table extends keyof Tables, Item>(
  sorted: SelectQueryBuilder<Tables, Table, Item>,
  { page, pageSize }: { page: number; pageSize: number },
  knownTotal?: number,
): Promise<Page<Item>> {
  const total = knownTotal ?? (await count(sorted));

  const offset = (page - 1) * pageSize;
  // The limit is written into the statement, because SQLite plans again whenever one is bound.
  const items =
    offset < total ? await sorted.limit(sql.lit(pageSize)).offset(offset).execute() : [];
  return { items, page, pageSize, total };
}
