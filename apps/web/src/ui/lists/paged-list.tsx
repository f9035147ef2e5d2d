import { useLayoutEffect, useRef, type Dispatch, type ReactNode } from 'react';
import { pageCount, type Pagination, type PaginationAction } from '@/state/pagination/pagination';
import { dataOf } from '@/state/request';
import { showTopOf } from '../controls/scrolling';
import { formatCount } from '../format';
import { ListFrame, type ListProps } from './list-frame';
import { Pager } from './pager';

interface PagedListProps<Item> extends ListProps<Item> {
  pagination: Pagination;
  footer?: ReactNode;
  onChange: Dispatch<PaginationAction>;
}

/** A list of numbered pages. */
export function PagedList<Item>(props: PagedListProps<Item>): ReactNode {
  const { noun, pagination, page, footer, onChange } = props;

  // The pager is under the rows, so another page would open at its end.
  const list = useRef<HTMLDivElement>(null);
  const place = `${pagination.page}/${pagination.pageSize}`;
  const lastPlace = useRef(place);
  useLayoutEffect(() => {
    if (list.current && lastPlace.current !== place) showTopOf(list.current);
    lastPlace.current = place;
  }, [place]);

  return (
    <ListFrame
      {...props}
      ref={list}
      pageSize={pagination.pageSize}
      describe={({ total }) => describe(pagination, total, noun)}
      footer={
        <>
          {footer}
          <Pager
            noun={noun}
            pagination={pagination}
            total={dataOf(page)?.total}
            onChange={onChange}
          />
        </>
      }
    />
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
