import type { Status, User } from '@state-lab/shared';
import { outcomeOf, type Outcome } from '@/client/failure';
import type { ProfileRequest } from '@/client/profile-request';
import { randomId } from '@/client/random-id';
import type { AppThunk } from '../store';
import { deleteUser, saveProfile, saveStatus } from './users-requests';
import { deletionConfirmed, selectUser, statusChosen } from './users-slice';

export const changeStatus =
  (user: User, status: Status): AppThunk =>
  (dispatch, getState, { inTurn }) => {
    const write = { key: randomId(), id: user.id, name: user.name, status };
    dispatch(statusChosen(write));
    // The version is read when the turn comes, after earlier writes have raised it.
    // Scenario: status-twice
    void inTurn(`user/${user.id}`, () => {
      const { version } = selectUser(getState(), user.id) ?? user;
      return dispatch(saveStatus({ ...write, version }));
    });
  };

export const removeUser =
  ({ id, name }: User): AppThunk =>
  (dispatch, _getState, { inTurn }) => {
    const write = { key: randomId(), id, name };
    dispatch(deletionConfirmed(write));
    void inTurn(`user/${id}`, () => dispatch(deleteUser(write)));
  };

export const storeProfile =
  (profile: ProfileRequest): AppThunk<Promise<Outcome<User>>> =>
  (dispatch, _getState, { inTurn }) =>
    outcomeOf(inTurn(`user/${profile.id ?? 'new'}`, () => dispatch(saveProfile(profile)).unwrap()));
