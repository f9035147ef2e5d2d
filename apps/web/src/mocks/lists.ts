import { compareCodePoints, fold, searchWords, type Page } from '@state-lab/shared';

export function matching<Row>(
  rows: Row[],
  search: string | undefined,
  textOf: (row: Row) => string,
): Row[] {
  const words = searchWords(search ?? '');
  return rows.filter((row) => words.every((word) => fold(textOf(row)).includes(word)));
}

export function sortedBy<Row extends { id: number }>(
  rows: Row[],
  order: 'asc' | 'desc',
  keyOf: (row: Row) => string | number,
): Row[] {
  const compare = (a: string | number, b: string | number): number =>
    typeof a === 'number' && typeof b === 'number' ? a - b : compareCodePoints(`${a}`, `${b}`);
  const sorted = rows
    .map((row) => ({ row, key: keyOf(row) }))
    .toSorted((a, b) => compare(a.key, b.key) || a.row.id - b.row.id)
    .map(({ row }) => row);
  return order === 'asc' ? sorted : sorted.toReversed();
}

export function toPage<Row>(
  rows: Row[],
  { page, pageSize }: { page: number; pageSize: number },
): Page<Row> {
  return {
    items: rows.slice((page - 1) * pageSize, page * pageSize),
    page,
    pageSize,
    total: rows.length,
  };
}
