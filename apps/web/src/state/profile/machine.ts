import { userSchema, type NewUser, type User, type UserPatch } from '@state-lab/shared';
import type { Failure } from '@/client/failure';
import { toFieldErrors, type FieldErrors } from '../form-check';
import {
  BLANK_DRAFT,
  checkDraft,
  differences,
  toDraft,
  withFieldsFrom,
  withUnit,
  type Draft,
  type FieldName,
} from './draft';

/** The stored profile that a draft started from. A new user has no version. */
interface Base {
  values: Draft;
  version?: number;
}

export interface Form {
  draft: Draft;
  base: Base;
  /** Rises with every change to the other two, so equal revisions mean the same save. */
  revision: number;
  /** Even one that is back at its first value counts: an unconfirmed save may have changed it. */
  touched?: Partial<Record<FieldName, true>>;
}

export type ProfileState =
  | { status: 'fetching' }
  | { status: 'unavailable'; failure: Failure }
  | { status: 'showing'; form: Form; errors: FieldErrors; failure?: Failure }
  | { status: 'storing'; form: Form; fields: NewUser }
  | { status: 'conflict'; form: Form; theirs: Base }
  | { status: 'deleted'; form: Form }
  | { status: 'finished'; added?: Pick<NewUser, 'name' | 'email'> };

export type ProfileEvent =
  | { type: 'loadStarted' }
  | { type: 'loaded'; user: User }
  | { type: 'loadFailed'; failure: Failure }
  | { type: 'edited'; field: FieldName; value: string }
  | { type: 'saveRequested'; form: Form }
  | { type: 'stored' }
  | { type: 'storeFailed'; failure: Failure }
  | { type: 'conflictResolved'; takeTheirs: FieldName[] };

export const FETCHING: ProfileState = { status: 'fetching' };
export const NEW_PROFILE = show({ draft: BLANK_DRAFT, base: { values: BLANK_DRAFT }, revision: 0 });

export const isDirty = ({ draft, base }: Form): boolean =>
  differences(draft, base.values).length > 0;

/** The part of a valid draft that the user has had a hand in. A height goes with its unit. */
export function editsIn({ draft, base, touched }: Form, fields: NewUser): UserPatch {
  const names = new Set<string>([
    ...differences(draft, base.values),
    ...Object.keys(touched ?? {}),
  ]);
  if (names.has('height') || names.has('heightUnit')) names.add('height').add('heightUnit');
  return Object.fromEntries(Object.entries(fields).filter(([name]) => names.has(name)));
}

/** What the other writer changed, where the draft does not already agree. */
export function contestedFields({ draft, base }: Form, theirs: Base): FieldName[] {
  const unlikeMine = differences(theirs.values, draft);
  return differences(theirs.values, base.values).filter((field) => unlikeMine.includes(field));
}

/** Every transition. An event that does not apply to the present state changes nothing. */
export function profileReducer(state: ProfileState, event: ProfileEvent): ProfileState {
  const isGone = event.type === 'loadFailed' && event.failure.code === 'not_found';

  switch (state.status) {
    case 'fetching':
    case 'unavailable':
      if (event.type === 'loadStarted') return FETCHING;
      if (event.type === 'loadFailed' && state.status === 'fetching') {
        return { status: 'unavailable', failure: event.failure };
      }
      return event.type === 'loaded' ? show(formFor(event.user, 0)) : state;

    case 'showing': {
      const { form } = state;
      // Scenario: deleted-elsewhere
      if (isGone) return { status: 'deleted', form };
      // The event has the form that was on show, which a refetch may just have replaced here.
      if (event.type === 'saveRequested') return validate(event.form);
      if (event.type === 'edited') {
        // A height's limits depend on its unit.
        const judged = event.field === 'heightUnit' ? 'height' : event.field;
        return show(edit(form, event.field, event.value), { ...state.errors, [judged]: undefined });
      }
      // An untouched form follows the server. A draft keeps its values and its version, even one
      // that has been typed back to where it began. Scenario: draft-kept, lost-update
      if (event.type !== 'loaded' || form.draft !== form.base.values) return state;
      // Not only a higher version: the server may have been restored from a backup.
      const latest = formFor(event.user, form.revision + 1);
      const isSame =
        latest.base.version === form.base.version && !isDirty({ ...latest, base: form.base });
      return isSame ? state : show(latest);
    }

    case 'storing':
      if (event.type === 'stored') {
        const { name, email } = state.fields;
        const isNew = state.form.base.version === undefined;
        return { status: 'finished', ...(isNew && { added: { name, email } }) };
      }
      return event.type === 'storeFailed' ? afterFailure(state.form, event.failure) : state;

    case 'conflict':
      if (isGone) return { status: 'deleted', form: state.form };
      return event.type === 'conflictResolved'
        ? show(rebase(state.form, state.theirs, event.takeTheirs))
        : state;

    case 'deleted':
    case 'finished':
      return state;
  }
}

function show(form: Form, errors: FieldErrors = {}): ProfileState {
  return { status: 'showing', form, errors };
}

function validate(form: Form): ProfileState {
  const { fields, errors } = checkDraft(form.draft);
  return fields ? { status: 'storing', form, fields } : show(form, errors);
}

function formFor(user: User, revision: number): Form {
  const values = toDraft(user);
  return { draft: values, base: { values, version: user.version }, revision };
}

function edit({ draft, base, revision, touched }: Form, field: FieldName, value: string): Form {
  return {
    draft:
      field === 'heightUnit'
        ? withUnit(draft, base.values, value, touched?.height === true)
        : { ...draft, [field]: value },
    base,
    revision: revision + 1,
    touched: { ...touched, [field]: true },
  };
}

function rebase({ draft, revision }: Form, theirs: Base, takeTheirs: FieldName[]): Form {
  return {
    draft: withFieldsFrom(theirs.values, takeTheirs, draft),
    base: theirs,
    revision: revision + 1,
  };
}

function afterFailure(form: Form, failure: Failure): ProfileState {
  if (failure.code === 'not_found') return { status: 'deleted', form };
  if (failure.errors) return show(form, toFieldErrors(failure.errors));

  const current = userSchema.safeParse(failure.current).data;
  if (!current || current.version === form.base.version) {
    return { status: 'showing', form, errors: {}, failure };
  }

  const theirs = formFor(current, 0).base;
  // Scenario: lost-update
  if (contestedFields(form, theirs).length > 0) return { status: 'conflict', form, theirs };
  // Saving would overwrite nothing, so there is nothing to ask.
  return validate(rebase(form, theirs, []));
}
