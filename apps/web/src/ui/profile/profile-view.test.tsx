import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { MemoryRouter } from 'react-router';
import { expect, test, vi } from 'vitest';
import { form } from '../../../test/profile-states';
import { ProfileView } from './profile-view';

function show(state, onSave) {
  const emit = vi.fn();
  render(<ProfileView state={state} emit={emit} onSave={onSave} />, { wrapper: MemoryRouter });
  return emit;
}

test.each(['storing', 'deleted'])('Save is disabled while %s', (status) => {
  show({ status, form: form() });
  expect(screen.getByRole('button', { name: 'Save' })).toBeDisabled();
});

test('it shows errors at their fields, and emits what the user does', async () => {
  const onSave = vi.fn();
  const errors = { age: 'Too young.' };
  const emit = show({ status: 'showing', form: form({ age: '1' }), errors }, onSave);
  expect(screen.getByRole('textbox', { name: 'Age' })).toHaveAccessibleDescription('Too young.');

  await userEvent.keyboard('8{Enter}');
  expect(emit.mock.calls).toEqual([
    [{ type: 'edited', field: 'age', value: expect.stringContaining('8') }],
  ]);
  expect(onSave).toHaveBeenCalledOnce();
});

test('a conflict lists only what the other writer changed', async () => {
  const theirs = {
    values: form({ name: 'Theirs', age: '99', bio: '<i>Same</i>' }).draft,
    version: 2,
  };
  const emit = show({
    status: 'conflict',
    form: form({ name: 'Mine', bio: '<i>Same</i>' }),
    theirs,
  });
  expect(
    screen.getAllByRole('radio', { checked: true }).map((radio) => radio.labels[0].textContent),
  ).toEqual(['Keep mine: Mine', 'Take theirs: 99']);

  await userEvent.click(screen.getByRole('radio', { name: 'Take theirs: Theirs' }));
  await userEvent.click(screen.getByRole('button', { name: 'Apply choices' }));
  expect(emit).toHaveBeenCalledWith({ type: 'conflictResolved', takeTheirs: ['name', 'age'] });
});

test('a deleted user whose form was never touched is no such user', () => {
  const { base } = form();
  show({ status: 'deleted', form: { base, draft: base.values, revision: 0 } });
  expect(screen.getByRole('alert')).toHaveTextContent('No such user');
  expect(screen.queryByRole('textbox')).toBeNull();
});
