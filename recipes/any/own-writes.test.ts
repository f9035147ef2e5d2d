import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test } from 'vitest';
import { createOwnWrites } from './own-writes';

let user;
const answers = new Map();
const network = controlNetwork([
  http.patch('http://shop.test/user', async ({ request }) => {
    const { edit, version, key = crypto.randomUUID() } = await request.json();
    if (answers.has(key)) return Response.json(answers.get(key));
    if (version !== user.version) return new Response(null, { status: 409 });
    user = { ...user, ...edit, version: version + 1 };
    answers.set(key, user);
    return Response.json(user);
  }),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(() => network.reset());

const patch = (edit) => async (version, key) => {
  const body = JSON.stringify({ edit, version, key });
  const response = await fetch('http://shop.test/user', { method: 'PATCH', body });
  return response.ok ? response.json() : Promise.reject('conflict');
};
const failures = {
  isConflict: (error) => error === 'conflict',
  isUnconfirmed: (error) => error instanceof TypeError,
};

async function saveTwice(save, firstAnswer, meanwhile) {
  user = { version: 1 };
  const slow = network.holdAnswer('PATCH /user');
  if (firstAnswer === 'lost') network.loseAnswer('PATCH /user');
  save(1, patch({ name: 'Anna' })).catch(() => {});
  const second = save(1, patch({ role: 'admin' })).catch((error) => error);
  await slow.caught();
  meanwhile?.();
  await slow.release();
  return second;
}

test('without it, the page conflicts with itself', async () => {
  expect(await saveTwice((version, send) => send(version), 'late')).toBe('conflict');
});

test.each(['late', 'lost'])('with it, a save builds on one whose answer is %s', async (how) => {
  expect(await saveTwice(createOwnWrites(failures), how)).toEqual(user);
  expect(user).toEqual({ name: 'Anna', role: 'admin', version: 3 });
});

test.each(['late', 'lost'])("with it, someone else's change is a conflict (%s)", async (how) => {
  const someoneElseSaves = () => (user = { ...user, version: user.version + 1 });
  expect(await saveTwice(createOwnWrites(failures), how, someoneElseSaves)).toBe('conflict');
});

/** As safe-retry does: every try is given the same idempotency key. */
function retry(attempt, key = crypto.randomUUID()) {
  return attempt(key).catch((error) => {
    if (!failures.isUnconfirmed(error)) throw error;
    return retry(attempt, key);
  });
}

test("with it, a save that has the retry's key is applied once, however many are lost", async () => {
  user = { version: 1 };
  const save = createOwnWrites(failures);
  network.loseAnswer('PATCH /user', { times: 4 });
  await retry((key) => save(1, patch({ name: 'Anna' }), key));
  await save(1, patch({ role: 'admin' }));
  expect(user).toEqual({ name: 'Anna', role: 'admin', version: 3 });
});

test('with it, a save that never arrived fails, and is not applied later', async () => {
  user = { version: 1 };
  const save = createOwnWrites(failures);
  network.fail('PATCH /user');
  await expect(save(1, patch({ name: 'Anna' }))).rejects.toThrow('Failed to fetch');
  await save(1, patch({ role: 'admin' }));
  expect(user).toEqual({ role: 'admin', version: 2 });
});
