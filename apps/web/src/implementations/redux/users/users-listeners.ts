import { isAnyOf } from '@reduxjs/toolkit';
import { dataOf } from '@/state/request';
import { unusedIds } from '../requests/create-paged-list';
import type { StartListening } from '../store';
import { fetchUser, fetchUsers } from './users-requests';
import { usersForgotten } from './users-slice';

export function listenForUsers(startListening: StartListening): void {
  // Pages are dropped as new ones arrive, and the users that only they listed go with them.
  startListening({
    matcher: isAnyOf(fetchUsers.fulfilled, fetchUser.fulfilled),
    effect(_action, { dispatch, getState }) {
      const { users, userPages, userProfiles } = getState();
      const opened = Object.values(userProfiles.byKey).flatMap(
        ({ request }) => dataOf(request) ?? [],
      );
      const unused = unusedIds(users.ids, userPages, [
        ...opened,
        ...users.pending.map(({ id }) => id),
      ]);
      if (unused.length > 0) dispatch(usersForgotten(unused));
    },
  });
}
