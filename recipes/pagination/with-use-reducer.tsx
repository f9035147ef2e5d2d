// The pagination reducer under `useReducer`. Copy both files, and mend the import's path.
//
//   <Paged total={total}>{({ page, pageSize }) => <Users page={page} pageSize={pageSize} />}</Paged>
import { useReducer, type ReactNode } from 'react';
import {
  createPaginationReducer,
  pageCount,
  type Pagination,
} from '../../apps/web/src/state/pagination/pagination';

const reducer = createPaginationReducer({ maxPageSize: 100 });

/** Leave `total` out until it is known. */
export function usePagination(total?: number) {
  const [pagination, dispatch] = useReducer(reducer, { page: 1, pageSize: 10 });
  // If the list has shrunk, step back during this render, so that an empty page never shows.
  if (total !== undefined && pagination.page > pageCount(total, pagination.pageSize)) {
    dispatch({ type: 'totalLearned', total });
  }
  return [pagination, dispatch] as const;
}

interface PagedProps {
  total: number;
  children: (pagination: Pagination) => ReactNode;
}

export function Paged({ total, children }: PagedProps) {
  const [pagination, dispatch] = usePagination(total);
  return (
    <>
      {children(pagination)}
      <nav aria-label="Pages">
        <button type="button" onClick={() => dispatch({ type: 'previousPageRequested' })}>
          Previous
        </button>
        <output>{`Page ${pagination.page} of ${pageCount(total, pagination.pageSize)}`}</output>
        <button type="button" onClick={() => dispatch({ type: 'nextPageRequested', total })}>
          Next
        </button>
      </nav>
    </>
  );
}
