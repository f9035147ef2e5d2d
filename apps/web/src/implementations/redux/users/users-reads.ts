import { createAction, isAnyOf } from '@reduxjs/toolkit';
import { createPagedList } from '../requests/create-paged-list';
import { createReadSlice } from '../requests/create-read-slice';
import {
  deleteUser,
  fetchSummary,
  fetchUser,
  fetchUsers,
  saveProfile,
  saveStatus,
} from './users-requests';

export const usersRefreshRequested = createAction('users/refreshRequested');

// A write that failed counts too, since it may have reached the server all the same.
const staleOn = isAnyOf(
  usersRefreshRequested,
  saveStatus.settled,
  saveProfile.settled,
  deleteUser.settled,
);

export const userPages = createPagedList({
  name: 'userPages',
  thunk: fetchUsers,
  topics: ['users'],
  staleOn,
});

export const userSummary = createReadSlice({
  name: 'userSummary',
  thunk: fetchSummary,
  keep: (summary) => summary,
  topics: ['users'],
  staleOn,
});

export const userProfiles = createReadSlice({
  name: 'userProfiles',
  thunk: fetchUser,
  keep: ({ id }) => id,
  topics: ['users'],
  staleOn,
});
