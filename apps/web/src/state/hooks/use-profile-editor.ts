import type { User } from '@state-lab/shared';
import { useReducer, type Dispatch } from 'react';
import {
  FETCHING,
  isDirty,
  NEW_PROFILE,
  profileReducer,
  type ProfileEvent,
  type ProfileState,
} from '../profile/machine';
import { dataOf, type RequestState } from '../request';
import { useLoading, useStorage, useValidation, type StoreProfile } from './profile-parts';
import { useLateFailure } from './use-late-failure';
import { useDraftGuard, useGuardedWrite } from './use-leave-guard';
import { useClearFailure } from './use-notices';

export interface ProfileEditor {
  state: ProfileState;
  emit: Dispatch<ProfileEvent>;
}

/** Runs the machine on an implementation's own loading and storing. A new user has no request. */
export function useProfileEditor(store: StoreProfile, request?: RequestState<User>): ProfileEditor {
  const [state, emit] = useReducer(profileReducer, request ? FETCHING : NEW_PROFILE);
  const form = 'form' in state ? state.form : undefined;
  const reportIfGone = useLateFailure(`the save of ${form?.draft.name}`);
  const guarded = useGuardedWrite();
  const clearFailure = useClearFailure();
  useDraftGuard(form !== undefined && isDirty(form), state.status === 'storing');
  useLoading(state, emit, request);
  useValidation(state, emit);
  useStorage(state, emit, (save) => {
    const user = dataOf(request);
    if (user && save.edits.status) clearFailure('status', user.id);
    return guarded(store(save)).then(reportIfGone);
  });
  return { state, emit };
}
