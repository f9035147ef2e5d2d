import { TOPICS, type Topic } from '@state-lab/shared';
import { fetchCart } from '../cart/cart-thunks';
import { fetchCategories } from '../catalogue/categories-slice';
import { catalogueList, shopList } from '../catalogue/products-slice';
import { orderList } from '../orders/orders-slice';
import { selectRequest } from '../requests/requests-slice';
import type { RootState, StartListening } from '../store';
import { fetchSummary, fetchUser, userList } from '../users/users-slice';
import { changeAnnounced, dataChanged } from './events';

const READS = {
  users: [userList.fetch, fetchSummary, fetchUser],
  catalogue: [catalogueList.fetch, shopList.fetch, fetchCategories, fetchCart],
  cart: [fetchCart],
  orders: [orderList.fetch],
};

const isFetching = (state: RootState, topic: Topic): boolean =>
  READS[topic].some((thunk) => selectRequest(state, thunk)?.status === 'pending');

export function listenForChanges(startListening: StartListening): void {
  for (const topic of TOPICS) {
    startListening({
      predicate: (action) => changeAnnounced.match(action) && action.payload === topic,
      async effect(
        _action,
        { dispatch, getState, delay, condition, subscribe, unsubscribe, extra },
      ) {
        // This one's refetch covers the messages that follow it.
        unsubscribe();
        await delay(extra.timings.changeDelay);
        // A read under way finishes first. Restarted by each change, a slow one would never land.
        // Scenario: change-burst
        if (isFetching(getState(), topic)) await condition((_, state) => !isFetching(state, topic));
        subscribe();
        dispatch(dataChanged(topic));
      },
    });
  }
}
