import type { Dispatch, UnknownAction } from '@reduxjs/toolkit';
import { catalogueList, productsEvicted, shopList } from './catalogue/products-slice';
import { orderList, ordersEvicted } from './orders/orders-slice';
import { selectRequest } from './requests/requests-slice';
import type { RootState } from './store';
import { fetchUser, userList, usersEvicted } from './users/users-slice';

/** Old pages are dropped as new ones arrive, and the records that only they listed go with them. */
export function evictUnusedRecords(state: RootState, dispatch: Dispatch): void {
  function evict(ids: number[], evicted: (ids: number[]) => UnknownAction, used: unknown[]): void {
    const usedIds = new Set(used);
    const unused = ids.filter((id) => !usedIds.has(id));
    if (unused.length > 0) dispatch(evicted(unused));
  }

  evict(state.users.ids, usersEvicted, [
    ...userList.selectCachedIds(state),
    selectRequest(state, fetchUser)?.arg,
  ]);
  evict(state.products.ids, productsEvicted, [
    ...catalogueList.selectCachedIds(state),
    ...shopList.selectCachedIds(state),
    ...state.cart.lines.map(({ productId }) => productId),
  ]);
  evict(state.orders.ids, ordersEvicted, orderList.selectCachedIds(state));
}
