import type { Dispatch, ReactElement, ReactNode } from 'react';
import type { Pagination, PaginationAction } from '@/state/pagination/pagination';
import type { Paged, RequestState } from '@/state/request';
import { Message } from '../controls/message';
import { PagedList } from '../lists/paged-list';
import { FeedbackDrafts } from './feedback-drafts';

interface OrdersViewProps<Item> {
  pagination: Pagination;
  page: RequestState<Paged<Item>>;
  renderRow: (item: Item) => ReactElement;
  onPaginate: Dispatch<PaginationAction>;
  onRetry: () => void;
}

export function OrdersView<Item>({
  pagination,
  page,
  renderRow,
  onPaginate,
  onRetry,
}: OrdersViewProps<Item>): ReactNode {
  return (
    <FeedbackDrafts>
      <h2>Order history</h2>
      <PagedList
        noun="orders"
        pagination={pagination}
        page={page}
        empty={<Message title="No orders yet" />}
        renderItem={renderRow}
        onChange={onPaginate}
        onRetry={onRetry}
      />
    </FeedbackDrafts>
  );
}
