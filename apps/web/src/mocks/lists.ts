import {
  compareCodePoints,
  fold,
  positionOf,
  searchWords,
  sliceOf,
  toCursorPage,
  type CursorList,
  type CursorPage,
  type CursorQuery,
  type Position,
} from '@state-lab/shared';

export function matching<Row>(
  rows: Row[],
  search: string | undefined,
  textOf: (row: Row) => string,
): Row[] {
  const words = searchWords(search ?? '');
  return rows.filter((row) => words.every((word) => fold(textOf(row)).includes(word)));
}

const ascending = ({ key: a, id }: Position, { key: b, id: other }: Position): number =>
  (typeof a === 'number' && typeof b === 'number' ? a - b : compareCodePoints(`${a}`, `${b}`)) ||
  id - other;

export function sortedPage<
  Sort extends string,
  Row extends Record<Sort, Position['key']> & { id: number },
>(list: CursorList, query: CursorQuery & { sort: Sort }, found: Row[]): CursorPage<Row> {
  const { after, offset, limit } = sliceOf(list, query);
  const sign = query.order === 'asc' ? 1 : -1;
  const rows = found
    .map((row) => ({ row, ...positionOf(query.sort, row[query.sort], row.id) }))
    .filter((position) => !after || sign * ascending(position, after) > 0)
    .toSorted((a, b) => sign * ascending(a, b))
    .slice(offset, offset + limit)
    .map(({ row }) => row);
  return toCursorPage(list, query, { rows, total: found.length });
}
