import type { ReactElement, ReactNode, Ref } from 'react';
import type { Failure } from '@/client/failure';
import { dataOf, failureOf, isBusy, type Paged, type RequestState } from '@/state/request';
import { LoadFailure, RefreshFailure } from '../controls/load-failure';
import styles from './paged-list.module.css';

export interface ListProps<Item> {
  /** Plural, such as "users". */
  noun: string;
  page: RequestState<Paged<Item>>;
  /** The failure of another read that Retry also repeats. */
  otherFailure?: Failure | undefined;
  empty: ReactNode;
  /** Wraps the rows, and is there even when they are not. By default, a plain list. */
  frame?: (rows: ReactNode) => ReactNode;
  renderItem: (item: Item) => ReactElement;
  onRetry: () => void;
}

interface ListFrameProps<Item> extends ListProps<Item> {
  ref: Ref<HTMLDivElement>;
  pageSize: number;
  /** Says which rows are on show. It is announced when it changes. */
  describe: (data: Paged<Item>) => ReactNode;
  footer: ReactNode;
}

/** The frame of every list. It keeps its height through loading, failure and emptiness. */
export function ListFrame<Item>({ ref, ...props }: ListFrameProps<Item>): ReactNode {
  const { noun, page, pageSize, otherFailure, empty, describe, footer } = props;
  const { frame = (items) => <ul>{items}</ul>, renderItem, onRetry } = props;
  const data = dataOf(page);
  const failure = failureOf(page);
  const staleBecause = data && (failure ?? otherFailure);

  function insteadOfRows(): ReactNode {
    if (data?.total === 0) return empty;
    // An error stands alone, with no sign of loading.
    if (failure) return !data && <LoadFailure what={noun} failure={failure} onRetry={onRetry} />;
    // A page past the end also waits here, until the query has stepped back.
    return <div className={styles.skeleton} />;
  }

  return (
    <div ref={ref} className={`card ${styles.list}`}>
      {staleBecause ? (
        <RefreshFailure what={noun} failure={staleBecause} onRetry={onRetry} />
      ) : (
        <output className={styles.range}>
          {data ? describe(data) : !failure && <span>Loading…</span>}
        </output>
      )}
      <div
        className={styles.body}
        style={{ '--rows': Math.min(pageSize, 10) }}
        aria-busy={isBusy(page)}
        tabIndex={-1}
      >
        {frame(data?.items.map(renderItem))}
        {!data?.items.length && insteadOfRows()}
      </div>
      <div className={styles.footer}>{footer}</div>
    </div>
  );
}
