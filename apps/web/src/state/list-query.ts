import { filtersReducer, type FiltersAction } from './filters';
import type { Pagination, PaginationAction, PaginationReducer } from './pagination/pagination';
import { sortingReducer, type Sorting, type SortingAction } from './sorting';

/** Everything that decides which rows a list shows. */
export type ListQuery<Column extends string, Filters> = Pagination & Sorting<Column> & Filters;

export type ListAction<Column extends string, Filters> =
  | PaginationAction
  | SortingAction<Column>
  | FiltersAction<Filters>
  // The list has come to another page by itself, and the address follows.
  | { type: 'pageReached'; page: number }
  // A filter names something that has gone, or has come back, and the address follows.
  | { type: 'filtersCorrected'; filters: Partial<Filters> };

export type ListQueryReducer<Column extends string, Filters> = (
  query: ListQuery<Column, Filters>,
  action: ListAction<Column, Filters>,
) => ListQuery<Column, Filters>;

export function createListQueryReducer<Column extends string, Filters extends object>(
  paginationReducer: PaginationReducer,
): ListQueryReducer<Column, Filters> {
  return (query, action) => {
    // The page resets in the same step, so no request mixes a new filter with the old page.
    // Scenario: filter-resets-page
    const restartWith = (part: object) => (part === query ? query : { ...query, ...part, page: 1 });

    if ('filters' in action) {
      return restartWith(filtersReducer<Filters>(query, { ...action, type: 'filtersChanged' }));
    }
    if (action.type === 'sortChosen') return restartWith(sortingReducer(query, action));

    if (action.type === 'pageReached') return { ...query, page: action.page };

    const pagination = paginationReducer(query, action);
    return pagination === query ? query : { ...query, ...pagination };
  };
}
