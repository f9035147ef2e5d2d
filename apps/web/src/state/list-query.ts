import { filtersReducer, type FiltersAction } from './filters';
import type { Pagination, PaginationAction, PaginationReducer } from './pagination/pagination';
import { sortingReducer, type Sorting, type SortingAction } from './sorting';

/** Everything that decides which rows a list shows. */
export type ListQuery = Pagination & Sorting<string>;

/** Whatever in a query is not paging or sorting. */
type Filters<Query> = Omit<Query, keyof ListQuery>;

/** What a list's controls can do. */
export type QueryAction<Query extends ListQuery> =
  | PaginationAction
  | SortingAction<Query['sort']>
  | FiltersAction<Filters<Query>>
  // The list has come to another page by itself, and the address follows.
  | { type: 'pageReached'; page: number }
  // A filter names something that has gone, or has come back, and the address follows.
  | { type: 'filtersCorrected'; filters: Partial<Filters<Query>> };

export function createListQueryReducer<Query extends ListQuery>(
  paginationReducer: PaginationReducer,
): (query: Query, action: QueryAction<Query>) => Query {
  return (query, action) => {
    // The page resets in the same step, so no request mixes a new filter with the old page.
    // Scenario: filter-resets-page
    const restartWith = (part: object) => (part === query ? query : { ...query, ...part, page: 1 });

    if ('filters' in action) {
      return restartWith(
        filtersReducer<Filters<Query>>(query, { ...action, type: 'filtersChanged' }),
      );
    }
    if (action.type === 'sortChosen') return restartWith(sortingReducer(query, action));

    if (action.type === 'pageReached') return { ...query, page: action.page };

    const pagination = paginationReducer(query, action);
    return pagination === query ? query : { ...query, ...pagination };
  };
}
