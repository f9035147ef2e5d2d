import { TOPICS, type Topic } from '@state-lab/shared';
import { isBusy } from '@/state/request';
import { cartRequest } from '../cart/cart-slice';
import { categoriesRequest } from '../catalogue/categories-slice';
import { productPages } from '../catalogue/products-slice';
import { orderPages } from '../orders/orders-slice';
import type { RequestCache } from '../requests/create-request-slice';
import type { RootState, StartListening } from '../root-reducer';
import { userPages, userProfiles, userSummary } from '../users/users-slice';
import { changeAnnounced, dataChanged } from './events';

const REQUEST_SLICES = [
  userPages,
  userSummary,
  userProfiles,
  productPages,
  categoriesRequest,
  cartRequest,
  orderPages,
];

const isBusyWith = ({ entries }: RequestCache<unknown>): boolean =>
  Object.values(entries).some(({ request }) => isBusy(request));

const isFetching = (state: RootState, topic: Topic): boolean =>
  REQUEST_SLICES.some(
    (slice) => slice.topics.includes(topic) && isBusyWith(slice.selectSlice(state)),
  );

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
