import { expect, test, vi } from 'vitest';
import { renderDashboard } from '../../test/render-dashboard';

const api = (path, init?) => fetch(`${location.origin}/api${path}`, init);

test.each([1, 2])('each test gets fresh data (%i)', async () => {
  expect((await api('/users/42', { method: 'DELETE' })).status).toBe(204);
});

test('a route that does not exist is an error on the console, which fails a test', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  await api('/user').catch(() => {});
  expect(logged).toHaveBeenCalledWith(expect.stringContaining('/api/user'));
});

test('an unknown implementation is named, with those that there are', async () => {
  await expect(renderDashboard('zustand', '/users')).rejects.toThrow(
    /"zustand". The ids are redux,/,
  );
});
