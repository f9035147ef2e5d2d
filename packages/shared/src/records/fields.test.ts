import { expect, onTestFinished, test, vi } from 'vitest';
import { userPatchSchema } from '../users/schemas';

test.each(['name', 'email', 'bio'])(
  'an overlong %s is refused before it is normalized',
  (field) => {
    const normalize = vi.spyOn(String.prototype, 'normalize');
    onTestFinished(() => normalize.mockRestore());
    const { error } = userPatchSchema.safeParse({ [field]: `a${'\u0301\u0323'.repeat(1010)}` });
    expect(error.issues[0].message).toMatch(/^Use at most/);
    expect(normalize).not.toHaveBeenCalled();
  },
);

test('text that is only long before it is trimmed and composed is accepted', () => {
  const name = 'ᾂ한'.repeat(50);
  const typed = name.normalize('NFD') + ' '.repeat(1000);
  expect(userPatchSchema.parse({ name: typed })).toEqual({ name });
});
