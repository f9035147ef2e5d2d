import { newUserSchema } from '@state-lab/shared';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { form, user } from '../../../test/profile-states';
import { checkDraft, FIELDS } from './draft';
import { FETCHING, isDirty, NEW_PROFILE, profileReducer } from './machine';

const anyUser = fc
  .record({ version: fc.integer({ min: 1, max: 4 }), age: fc.constantFrom(30, 40) })
  .map(user);
const anyFailure = fc.oneof(
  fc.constantFrom(
    { status: 0, code: 'network' },
    { status: 409, errors: [{ field: 'email', message: 'Taken' }] },
  ),
  anyUser.map((current) => ({ status: 412, code: 'version_conflict', current })),
);
const anyEvent = fc.oneof(
  { weight: 4, arbitrary: fc.constant({ type: 'saveRequested' }) },
  {
    weight: 3,
    arbitrary: fc.record({
      type: fc.constant('edited'),
      field: fc.constantFrom('name', 'age', 'bio'),
      value: fc.constantFrom('', '17', '44', '45'),
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      type: fc.constantFrom('storeFailed', 'loadFailed'),
      failure: anyFailure,
    }),
  },
  { weight: 2, arbitrary: fc.record({ type: fc.constant('loaded'), user: anyUser }) },
  fc.constantFrom(
    { type: 'stored' },
    { type: 'loadStarted' },
    { type: 'loadFailed', failure: { code: 'not_found' } },
  ),
  fc.record({ type: fc.constant('conflictResolved'), takeTheirs: fc.subarray([...FIELDS]) }),
);

test('whatever happens, it stores only valid data, one save at a time, and drops no draft', () => {
  const reached = new Set();
  fc.assert(
    fc.property(
      fc.constantFrom(FETCHING, NEW_PROFILE),
      fc.array(anyEvent, { minLength: 20, maxLength: 60 }),
      (first, events) => {
        let state = first;
        for (const each of events) {
          const event = { ...each, form: state.form };
          const next = profileReducer(state, event);
          reached.add(next.status);

          const storesItsValidDraft =
            newUserSchema.safeParse(next.fields).success &&
            JSON.stringify(next.fields) === JSON.stringify(checkDraft(next.form.draft).fields);
          expect(storesItsValidDraft).toBe(next.status === 'storing');

          const awaitsAnswer =
            state.status === 'storing' && !['stored', 'storeFailed'].includes(event.type);
          expect(!awaitsAnswer || next === state).toBe(true);

          const byTheUser =
            ['edited', 'conflictResolved'].includes(event.type) ||
            (state.status === 'storing' && event.type === 'stored');
          const keepsDraft = FIELDS.every(
            (field) => next.form?.draft[field] === state.form?.draft[field],
          );
          expect(!state.form || !isDirty(state.form) || byTheUser || keepsDraft).toBe(true);
          state = next;
        }
      },
    ),
    { seed: 1, numRuns: 300 },
  );
  expect(reached.size).toBe(7);
});

const showing = (typed) => ({ status: 'showing', form: form(typed), errors: {} });

test('a refetch never advances the version under a draft', () => {
  for (const state of [showing({ name: 'Draft' }), showing({ name: user().name })]) {
    expect(profileReducer(state, { type: 'loaded', user: user({ version: 2 }) })).toBe(state);
  }
});

test('changing the unit converts a stored height, and changing it back loses nothing', () => {
  const toUnit = (state, value) =>
    profileReducer(state, { type: 'edited', field: 'heightUnit', value });
  expect(toUnit(showing(), 'in').form.draft.height).toBe('66.9');
  expect(toUnit(toUnit(showing(), 'in'), 'cm').form.draft.height).toBe('170');
});

test.each(['70', '182,9', '170', 'tall'])(
  'a typed height of %s outlives a change of unit',
  (value) => {
    const state = [
      { type: 'edited', field: 'height', value },
      { type: 'edited', field: 'heightUnit', value: 'in' },
    ].reduce(profileReducer, showing());
    expect(state.form.draft).toMatchObject({ height: value, heightUnit: 'in' });
  },
);

test('changing the unit clears the height’s error', () => {
  const refused = { ...showing({ height: '40' }), errors: { height: 'Too short.' } };
  const event = { type: 'edited', field: 'heightUnit', value: 'in' };
  expect(profileReducer(refused, event).errors.height).toBeUndefined();
});

test('taking their height takes their unit with it', () => {
  const current = user({ height: 70, heightUnit: 'in', version: 2 });
  const state = [
    { type: 'storeFailed', failure: { status: 412, current } },
    { type: 'conflictResolved', takeTheirs: ['height'] },
  ].reduce(profileReducer, { status: 'storing', form: form({ name: 'Mine' }) });
  expect(state.form).toMatchObject({
    draft: { name: 'Mine', height: '70', heightUnit: 'in' },
    base: { version: 2 },
  });
});
