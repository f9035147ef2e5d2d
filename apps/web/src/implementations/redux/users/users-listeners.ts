import { unusedIds } from '../requests/create-paged-list';
import type { StartListening } from '../store';
import { fetchUsers } from './users-requests';
import { usersForgotten } from './users-slice';

export function listenForUsers(startListening: StartListening): void {
  // Pages are dropped as new ones arrive, and the users that only they listed go with them.
  startListening({
    actionCreator: fetchUsers.fulfilled,
    effect(_action, { dispatch, getState }) {
      const { users, userPages } = getState();
      const unused = unusedIds(
        users.ids,
        userPages,
        users.pending.map(({ id }) => id),
      );
      if (unused.length > 0) dispatch(usersForgotten(unused));
    },
  });
}
