import type { User } from '@state-lab/shared';
import { useEffect, useReducer, useRef, useState, type Dispatch } from 'react';
import type { Outcome } from '@/client/failure';
import { randomId } from '@recipes/any/random-id';
import type { ProfileSave } from '@/client/writes';
import {
  editsIn,
  FETCHING,
  isDirty,
  NEW_PROFILE,
  profileReducer,
  type ProfileEvent,
  type ProfileState,
} from '../profile/machine';
import { dataOf, failureOf, type RequestState } from '../request';
import { useLateFailure } from './use-late-failure';
import { useDraftGuard, useGuardedWrite } from './use-leave-guard';
import { useClearFailure } from './use-notices';

export type StoreProfile = (save: ProfileSave) => Promise<Outcome<unknown>>;

export interface ProfileEditor {
  state: ProfileState;
  emit: Dispatch<ProfileEvent>;
  onSave: () => void;
}

/** Runs the machine on the screen's own loading and storing. A new user has no request. */
export function useProfileEditor(store: StoreProfile, request?: RequestState<User>): ProfileEditor {
  const [state, emit] = useReducer(profileReducer, request ? FETCHING : NEW_PROFILE);
  const [draftId] = useState(randomId);
  const isSaving = useRef(false);
  const draftForm = 'form' in state ? state.form : undefined;
  const reportIfGone = useLateFailure(`the save of ${draftForm?.draft.name}`);
  const guarded = useGuardedWrite();
  const clearFailure = useClearFailure();
  useDraftGuard(draftForm !== undefined && isDirty(draftForm), state.status === 'storing');

  // The latest read is offered in every state. The machine decides whether it applies.
  const user = dataOf(request);
  const failure = request && failureOf(request);
  useEffect(() => {
    if (failure && (!user || failure.code === 'not_found')) emit({ type: 'loadFailed', failure });
    else emit(user ? { type: 'loaded', user } : { type: 'loadStarted' });
  }, [state, user, failure]);

  async function save(): Promise<void> {
    // A second submit can come before the render that disables the button.
    if (state.status !== 'showing' || isSaving.current) return;
    isSaving.current = true;

    // `state` stays as it was in this render, so the handler works out each next state itself.
    function advance(from: ProfileState, event: ProfileEvent): ProfileState {
      emit(event);
      return profileReducer(from, event);
    }

    let next = advance(state, { type: 'saveRequested', form: state.form });
    // It goes round again after a conflict in which there is nothing to overwrite.
    while (next.status === 'storing') {
      const { form, fields } = next;
      const edits = editsIn(form, fields);
      if (user && edits.status) clearFailure('status', user.id);
      // An unchanged draft repeats its key, so an unconfirmed save cannot happen twice.
      const idempotencyKey = `${draftId}/${form.revision}`;
      const write = { idempotencyKey, draftId, fields, edits, version: form.base.version };
      const outcome = reportIfGone(await guarded(store(write)));
      next = advance(
        next,
        outcome.failure ? { type: 'storeFailed', failure: outcome.failure } : { type: 'stored' },
      );
    }
    isSaving.current = false;
  }

  return { state, emit, onSave: () => void save() };
}
