// The parts that work for the profile machine. Each watches the state and emits events, and knows
// nothing of the others. The view is one more such part.
import type { User } from '@state-lab/shared';
import { useEffect, useEffectEvent, useRef, useState, type Dispatch } from 'react';
import type { Outcome } from '@/client/failure';
import { randomId } from '@/client/random-id';
import type { ProfileSave } from '@/client/writes';
import { checkDraft } from '../profile/draft';
import { editsIn, type ProfileEvent, type ProfileState } from '../profile/machine';
import { dataOf, failureOf, type RequestState } from '../request';

type Emit = Dispatch<ProfileEvent>;

export type StoreProfile = (save: ProfileSave) => Promise<Outcome<unknown>>;

/** Offers the latest read in every state. The machine decides whether it applies. */
export function useLoading(
  state: ProfileState,
  emit: Emit,
  request: RequestState<User> | undefined,
): void {
  const user = dataOf(request);
  const failure = request && failureOf(request);

  useEffect(() => {
    if (failure && (!user || failure.code === 'not_found')) emit({ type: 'loadFailed', failure });
    else emit(user ? { type: 'loaded', user } : { type: 'loadStarted' });
  }, [state, user, failure, emit]);
}

export function useValidation(state: ProfileState, emit: Emit): void {
  useEffect(() => {
    if (state.status !== 'validating') return;
    const { draft, revision } = state.form;
    const { fields, errors } = checkDraft(draft);
    emit(
      fields
        ? { type: 'foundValid', revision, fields }
        : { type: 'foundInvalid', revision, errors },
    );
  }, [state, emit]);
}

export function useStorage(state: ProfileState, emit: Emit, store: StoreProfile): void {
  const [draftId] = useState(randomId);
  const handled = useRef<ProfileState>(undefined);
  const send = useEffectEvent(store);

  useEffect(() => {
    if (state.status !== 'storing' || handled.current === state) return;
    handled.current = state;
    // Saving an unchanged draft again repeats the idempotency key, so an unconfirmed save cannot happen twice.
    const { form, fields } = state;
    const idempotencyKey = `${draftId}/${form.revision}`;
    const save = {
      idempotencyKey,
      draftId,
      fields,
      edits: editsIn(form, fields),
      version: form.base.version,
    };
    void send(save).then(({ failure }) =>
      emit(failure ? { type: 'storeFailed', failure } : { type: 'stored' }),
    );
  }, [state, emit, draftId]);
}
