// Pagination as a pure reducer. This file imports nothing, so it can be copied as it is, and it
// works under `useReducer`, inside a store or behind a URL.

export interface Pagination {
  /** From 1. */
  page: number;
  pageSize: number;
}

/** The total belongs to the data, so it comes with the actions and is never stored here. */
export type PaginationAction =
  | { type: 'nextPageRequested'; total?: number }
  | { type: 'previousPageRequested' }
  | { type: 'pageRequested'; page: number; total?: number }
  | { type: 'pageSizeChosen'; pageSize: number }
  | { type: 'totalLearned'; total: number };

export type PaginationReducer = (state: Pagination, action: PaginationAction) => Pagination;

/** An empty list still has one page. */
export function pageCount(total: number, pageSize: number): number {
  return Math.max(1, Math.ceil(total / pageSize));
}

function clamp(value: number, max: number): number {
  return Math.max(1, Math.min(Math.trunc(value) || 1, max));
}

export function createPaginationReducer({
  maxPageSize,
}: {
  maxPageSize: number;
}): PaginationReducer {
  function goTo(state: Pagination, wanted: number, total = Number.MAX_SAFE_INTEGER): Pagination {
    const page = clamp(wanted, pageCount(total, state.pageSize));
    return page === state.page ? state : { page, pageSize: state.pageSize };
  }

  return (state, action) => {
    switch (action.type) {
      case 'nextPageRequested':
        return goTo(state, state.page + 1, action.total);
      case 'previousPageRequested':
        return goTo(state, state.page - 1);
      case 'pageRequested':
        return goTo(state, action.page, action.total);
      case 'totalLearned':
        return goTo(state, state.page, action.total);
      case 'pageSizeChosen': {
        const pageSize = clamp(action.pageSize, maxPageSize);
        return pageSize === state.pageSize ? state : { page: 1, pageSize };
      }
    }
  };
}
