import { isAnyOf } from '@reduxjs/toolkit';
import { catalogueList, productsEvicted, shopList } from './catalogue/products-slice';
import { orderList, ordersEvicted } from './orders/orders-slice';
import { selectRequest } from './requests/requests-slice';
import type { RootState, StartListening } from './store';
import { fetchUser, userList, usersEvicted } from './users/users-slice';

const TABLES = [
  {
    grewBy: isAnyOf(userList.fetch.fulfilled, fetchUser.fulfilled),
    cached: (state: RootState) => state.users.ids,
    used: (state: RootState) => [
      ...userList.selectCachedIds(state),
      ...state.users.pending.map(({ id }) => id),
      selectRequest(state, fetchUser)?.arg,
    ],
    evict: usersEvicted,
  },
  {
    grewBy: isAnyOf(catalogueList.fetch.fulfilled, shopList.fetch.fulfilled),
    cached: (state: RootState) => state.products.ids,
    used: (state: RootState) => [
      ...catalogueList.selectCachedIds(state),
      ...shopList.selectCachedIds(state),
      ...state.cart.lines.map(({ productId }) => productId),
      ...state.cart.pending.map(({ product }) => product.id),
    ],
    evict: productsEvicted,
  },
  {
    grewBy: orderList.fetch.fulfilled.match,
    cached: (state: RootState) => state.orders.ids,
    used: orderList.selectCachedIds,
    evict: ordersEvicted,
  },
];

/** Old pages are dropped as new ones arrive, and the records that only they listed go with them. */
export function listenForUnusedRecords(startListening: StartListening): void {
  for (const { grewBy, cached, used, evict } of TABLES) {
    startListening({
      predicate: (action) => grewBy(action),
      effect(_action, { dispatch, getState }) {
        const usedIds = new Set(used(getState()));
        const unused = cached(getState()).filter((id) => !usedIds.has(id));
        if (unused.length > 0) dispatch(evict(unused));
      },
    });
  }
}
