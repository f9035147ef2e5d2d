import { useEffect, type Dispatch } from 'react';
import type { Pagination, PaginationAction } from '../pagination/pagination';
import type { Paged, RequestState } from '../request';

/** Steps back to the last page when the server says that the present one is past the end. */
export function usePageClamp(
  { page }: Pagination,
  request: RequestState<Paged<unknown>>,
  dispatch: Dispatch<PaginationAction>,
): void {
  // Only a settled answer counts. A placeholder's total belongs to another query.
  const total = request.status === 'loaded' ? request.data.total : undefined;

  useEffect(() => {
    // Scenario: last-row-deleted, deep-link
    if (total !== undefined && page > 1) dispatch({ type: 'totalLearned', total });
  }, [page, total, dispatch]);
}
