import type { Dispatch, ReactNode } from 'react';
import { pageCount, type Pagination, type PaginationAction } from '@/state/pagination/pagination';
import { Icon } from '../controls/icon';
import { pageNumbers } from './page-numbers';
import styles from './paged-list.module.css';

interface PagerProps {
  noun: string;
  pagination: Pagination;
  total: number | undefined;
  onChange: Dispatch<PaginationAction>;
}

/** The ends are `aria-disabled`: a button that became `disabled` would drop the focus. */
export function Pager({
  noun,
  pagination: { page, pageSize },
  total,
  onChange,
}: PagerProps): ReactNode {
  const count = total === undefined ? page : pageCount(total, pageSize);

  return (
    <fieldset className={styles.pager} aria-label={`Pages of ${noun}`}>
      <button
        type="button"
        className="quiet"
        aria-label="Previous page"
        aria-disabled={page === 1}
        onClick={() => onChange({ type: 'previousPageRequested' })}
      >
        <Icon name="left" />
      </button>
      {pageNumbers(page, count).map((number, slot) =>
        number === null ? (
          <span key={`gap ${slot}`} aria-hidden>
            …
          </span>
        ) : (
          <button
            key={number}
            type="button"
            className="quiet"
            aria-label={`Page ${number}`}
            aria-current={number === page ? 'page' : undefined}
            onClick={() => onChange({ type: 'pageRequested', page: number, total })}
          >
            {number}
          </button>
        ),
      )}
      <button
        type="button"
        className="quiet"
        aria-label="Next page"
        aria-disabled={total !== undefined && page >= count}
        onClick={() => onChange({ type: 'nextPageRequested', total })}
      >
        <Icon name="right" />
      </button>
    </fieldset>
  );
}
