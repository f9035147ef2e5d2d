import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test } from 'vitest';
import { createNotices } from './refetch-after-refusal';

const USER = 'http://shop.test/user';
const network = controlNetwork([
  http.get(USER, () => new Response('Ann')),
  http.put(USER, () => new Response('Name taken', { status: 409 })),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(async () => {
  await network.reset();
  document.body.replaceChildren();
});

async function closeFormThenRefuse(submit) {
  const form = document.body.appendChild(document.createElement('form'));
  const slow = network.holdAnswer('PUT /user');
  const write = fetch(USER, { method: 'PUT' }).then(async (answer) => {
    if (!answer.ok) throw await answer.text();
  });
  const ended = submit(write, () => fetch(USER), form);
  await slow.caught();
  form.remove();
  await Promise.all([slow.release(), ended]).then(network.settled);
  return { shown: document.body.textContent, refetches: network.requests('GET /user').length };
}

test('without it, the error goes to a closed form, and nothing is read again', async () => {
  const submit = (write, refetch, form) => write.then(refetch, (error) => form.append(error));
  expect(await closeFormThenRefuse(submit)).toEqual({ shown: '', refetches: 0 });
});

test('with it, the error shows, and the data is read again', async () => {
  const notices = createNotices();
  notices.subscribe(() => document.body.append(notices.getSnapshot()[0].error));
  const submit = (write, refetch) => notices.watch('user/1', write, refetch);
  expect(await closeFormThenRefuse(submit)).toEqual({ shown: 'Name taken', refetches: 1 });
});

test('with it, a subject has one notice, until it is dismissed', async () => {
  const { watch, dismiss, getSnapshot } = createNotices();
  for (const error of ['first', 'second']) await watch('user/1', Promise.reject(error), () => {});
  expect(getSnapshot()).toEqual([{ subject: 'user/1', error: 'second' }]);
  dismiss('user/1');
  expect(getSnapshot()).toEqual([]);
});
