import { unusedIds } from '../requests/create-paged-list';
import type { StartListening } from '../store';
import { fetchOrders } from './orders-requests';
import { ordersForgotten } from './orders-slice';

export function listenForOrders(startListening: StartListening): void {
  startListening({
    actionCreator: fetchOrders.fulfilled,
    effect(_action, { dispatch, getState }) {
      const { orders, orderPages } = getState();
      const unused = unusedIds(orders.ids, orderPages);
      if (unused.length > 0) dispatch(ordersForgotten(unused));
    },
  });
}
