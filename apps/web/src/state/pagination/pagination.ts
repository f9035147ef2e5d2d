// A page number and a page size, as a pure reducer. It works under `useReducer`, in a store or
// behind a URL. list-reducer.ts builds a whole list on it.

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

export type PaginationReducer = <State extends Pagination = Pagination>(
  state: State | undefined,
  action: PaginationAction & { list?: string },
) => State;

export const FIRST_PAGE: Pagination = { page: 1, pageSize: 10 };

/** An empty list still has one page. */
export function pageCount(total: number, pageSize: number): number {
  return Math.max(1, Math.ceil(total / pageSize));
}

function clamp(value: number, max: number): number {
  return Math.max(1, Math.min(Math.trunc(value) || 1, max));
}

/** A total that is missing, or is no number, sets no limit. */
function goTo<State extends Pagination>(state: State, wanted: number, total = NaN): State {
  const last = Number.isFinite(total) ? pageCount(total, state.pageSize) : Number.MAX_SAFE_INTEGER;
  const page = clamp(wanted, last);
  return page === state.page ? state : { ...state, page };
}

interface PaginationOptions {
  maxPageSize: number;
  /** For several in one store. Each then takes only the actions whose `list` is its name. */
  name?: string;
}

export function createPaginationReducer({
  maxPageSize,
  name,
}: PaginationOptions): PaginationReducer {
  // Only a store passes no state, and what it then holds is a plain `Pagination`.
  return <State extends Pagination>(
    state = FIRST_PAGE as State,
    action: PaginationAction & { list?: string },
  ): State => {
    if (action.list !== name) return state;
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
        return pageSize === state.pageSize ? state : { ...state, page: 1, pageSize };
      }
      default:
        return state;
    }
  };
}
