import { useLayoutEffect, useRef, type Dispatch, type ReactElement, type ReactNode } from 'react';
import type { Failure } from '@/client/failure';
import { pageCount, type Pagination, type PaginationAction } from '@/state/pagination';
import { dataOf, failureOf, isBusy, type Paged, type RequestState } from '@/state/request';
import { LoadFailure, RefreshFailure } from '../controls/load-failure';
import { showTopOf } from '../controls/scrolling';
import { formatCount } from '../format';
import styles from './paged-list.module.css';
import { Pager } from './pager';

interface PagedListProps<Item> {
  /** Plural, such as "users". */
  noun: string;
  pagination: Pagination;
  page: RequestState<Paged<Item>>;
  /** The failure of another read that Retry also repeats. */
  otherFailure?: Failure | undefined;
  empty: ReactNode;
  footer?: ReactNode;
  /** Wraps the rows, and is there even when they are not. By default, a plain list. */
  frame?: (rows: ReactNode) => ReactNode;
  renderItem: (item: Item) => ReactElement;
  onChange: Dispatch<PaginationAction>;
  onRetry: () => void;
}

/** The frame of every paged list. It keeps its height through loading, failure and emptiness. */
export function PagedList<Item>(props: PagedListProps<Item>): ReactNode {
  const { noun, pagination, page, otherFailure, empty, footer } = props;
  const { frame = (items) => <ul>{items}</ul>, renderItem, onChange, onRetry } = props;
  const data = dataOf(page);
  const failure = failureOf(page);
  const staleBecause = data && (failure ?? otherFailure);

  // The pager is under the rows, so another page would open at its end.
  const list = useRef<HTMLDivElement>(null);
  const place = `${pagination.page}/${pagination.pageSize}`;
  const lastPlace = useRef(place);
  useLayoutEffect(() => {
    if (list.current && lastPlace.current !== place) showTopOf(list.current);
    lastPlace.current = place;
  }, [place]);

  function insteadOfRows(): ReactNode {
    if (data?.total === 0) return empty;
    // An error stands alone, with no sign of loading.
    if (failure) return !data && <LoadFailure what={noun} failure={failure} onRetry={onRetry} />;
    // A page past the end also waits here, until the query has stepped back.
    return <div className={styles.skeleton} />;
  }

  return (
    <div ref={list} className={`card ${styles.list}`}>
      {staleBecause ? (
        <RefreshFailure what={noun} failure={staleBecause} onRetry={onRetry} />
      ) : (
        <output className={styles.range}>
          {data ? describe(pagination, data.total, noun) : !failure && <span>Loading…</span>}
        </output>
      )}
      <div
        className={styles.body}
        style={{ '--rows': Math.min(pagination.pageSize, 10) }}
        aria-busy={isBusy(page)}
        tabIndex={-1}
      >
        {frame(data?.items.map(renderItem))}
        {!data?.items.length && insteadOfRows()}
      </div>
      <div className={styles.footer}>
        {footer}
        <Pager noun={noun} pagination={pagination} total={data?.total} onChange={onChange} />
      </div>
    </div>
  );
}

function describe({ page, pageSize }: Pagination, total: number, noun: string): ReactNode {
  const last = Math.min(page * pageSize, total);
  const first = Math.min((page - 1) * pageSize + 1, last);
  return (
    <>
      <span>
        {total === 0
          ? `0 ${noun}`
          : `${formatCount(first)}–${formatCount(last)} of ${formatCount(total)}`}
      </span>
      <span>{` Page ${formatCount(page)} of ${formatCount(pageCount(total, pageSize))}`}</span>
    </>
  );
}
