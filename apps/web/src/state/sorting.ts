export interface Sorting<Column extends string> {
  sort: Column;
  order: 'asc' | 'desc';
}

/** Without an order, the sorted column reverses and any other starts ascending. */
export interface SortingAction<Column extends string> {
  type: 'sortChosen';
  sort: Column;
  order?: 'asc' | 'desc';
}

export function sortingReducer<Column extends string>(
  state: Sorting<Column>,
  { sort, order }: SortingAction<Column>,
): Sorting<Column> {
  if (sort === state.sort && order === state.order) return state;
  return { sort, order: order ?? (sort === state.sort && state.order === 'asc' ? 'desc' : 'asc') };
}
