import { createAction, isAnyOf } from '@reduxjs/toolkit';
import { createPagedList } from '../requests/create-paged-list';
import { createReadSlice } from '../requests/create-read-slice';
import { deleteUser, fetchSummary, fetchUsers, saveStatus } from './users-requests';

export const usersRefreshRequested = createAction('users/refreshRequested');

// A write that failed counts too, since it may have reached the server all the same.
const staleOn = isAnyOf(usersRefreshRequested, saveStatus.settled, deleteUser.settled);

export const userPages = createPagedList({ name: 'userPages', thunk: fetchUsers, staleOn });

export const userSummary = createReadSlice({
  name: 'userSummary',
  thunk: fetchSummary,
  keep: (summary) => summary,
  staleOn,
});
