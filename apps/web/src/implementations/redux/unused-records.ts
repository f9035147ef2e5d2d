import { isAnyOf } from '@reduxjs/toolkit';
import type { Paged } from '@/state/request';
import { fetchProducts, productsEvicted } from './catalogue/products-slice';
import { fetchOrders, ordersEvicted } from './orders/orders-slice';
import { allData, type RequestCache } from './requests/create-request-slice';
import type { RootState, StartListening } from './root-reducer';
import { fetchUser, fetchUsers, usersEvicted } from './users/users-slice';

const listedIn = (pages: RequestCache<Paged<number>>): number[] =>
  allData(pages).flatMap(({ items }) => items);

const TABLES = [
  {
    grewBy: isAnyOf(fetchUsers.fulfilled, fetchUser.fulfilled),
    cached: (state: RootState) => state.users.ids,
    used: ({ users, userPages, userProfiles }: RootState) => [
      ...listedIn(userPages),
      ...allData(userProfiles),
      ...users.pending.map(({ id }) => id),
    ],
    evict: usersEvicted,
  },
  {
    grewBy: fetchProducts.fulfilled.match,
    cached: (state: RootState) => state.products.ids,
    used: ({ productPages, cart }: RootState) => [
      ...listedIn(productPages),
      ...cart.lines.map(({ productId }) => productId),
      ...cart.pending.map(({ product }) => product.id),
    ],
    evict: productsEvicted,
  },
  {
    grewBy: fetchOrders.fulfilled.match,
    cached: (state: RootState) => state.orders.ids,
    used: ({ orderPages }: RootState) => listedIn(orderPages),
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
