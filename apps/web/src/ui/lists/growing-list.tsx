import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { usePagesInUrl } from '@/state/hooks/use-pages-in-url';
import type { Pagination } from '@/state/pagination/pagination';
import { dataOf, failureOf, type Growing, type Paged, type RequestState } from '@/state/request';
import { moveFocus } from '../controls/focus';
import { formatCount } from '../format';
import { ListFrame, type ListProps } from './list-frame';
import styles from './paged-list.module.css';

type GrowingListProps<Item> = Omit<ListProps<Item>, 'page'> &
  Growing<Item> & {
    /** Its page is how many pages the address says are on show. */
    pagination: Pagination;
    onPagesChange: (pages: number) => void;
  };

const rowsIn = (list: Element | null): HTMLElement[] => [...(list?.querySelectorAll('li') ?? [])];

/** A list that grows by "Load more". */
export function GrowingList<Item>(props: GrowingListProps<Item>): ReactNode {
  const { noun, pagination, page, wantsMore, onLoadMore, onPagesChange } = props;
  const isCatchingUp = usePagesInUrl(props, pagination.page, onPagesChange);
  const data = dataOf(page);
  const moreFailure = wantsMore ? failureOf(page) : undefined;
  const isLoadingMore = wantsMore && !moreFailure;

  const list = useRef<HTMLDivElement>(null);
  const press = useRef<{ button: Element; rows: HTMLElement[]; pages: number }>(undefined);
  const pages = data?.pages ?? 0;
  useLayoutEffect(() => {
    if (!press.current || pages === press.current.pages) return;
    const { button, rows, pages: before } = press.current;
    press.current = undefined;
    // The focus falls to the body when the button goes. Anywhere else, the person has moved on.
    const isWaiting = [button, document.body].some((each) => each === document.activeElement);
    const firstNew = rowsIn(list.current).find((row) => !rows.includes(row));
    if (!firstNew || !isWaiting || pages < before) return;
    firstNew.tabIndex = -1;
    moveFocus(firstNew);
  }, [pages]);

  function shown(): RequestState<Paged<Item>> {
    // The rows are sound when only the next page has failed, and the button says so.
    if (data && moreFailure) return { status: 'loaded', data };
    return data && isCatchingUp ? { status: 'refreshing', data } : page;
  }

  return (
    <ListFrame
      {...props}
      ref={list}
      page={shown()}
      pageSize={pagination.pageSize}
      describe={({ items, total }) => (
        <span>{`${total > 0 ? `${formatCount(items.length)} of ` : ''}${formatCount(total)} ${noun}`}</span>
      )}
      footer={
        data?.hasMore && (
          <div className={styles.more}>
            {moreFailure && (
              <p role="alert">{`Could not load more ${noun}. ${moreFailure.detail}`}</p>
            )}
            <button
              type="button"
              aria-disabled={isLoadingMore}
              onClick={({ currentTarget: button }) => {
                if (isLoadingMore) return;
                press.current = { button, rows: rowsIn(list.current), pages };
                onLoadMore();
              }}
            >
              {moreFailure ? 'Try again' : 'Load more'}
            </button>
          </div>
        )
      }
    />
  );
}
