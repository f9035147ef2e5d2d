import { once } from 'node:events';
import nodeHttp from 'node:http';
import { graphql, http, HttpResponse, ws } from 'msw';
import { setupServer } from 'msw/node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { controlNetwork, findRaces } from './msw.js';

const API = 'http://blog.test';

function start({ before = [], after = [], ...options } = {}) {
  const handled = [];
  const network = controlNetwork(
    [
      ...before,
      http.all(`${API}/posts/:id`, async ({ request, params }) => {
        handled.push(params.id);
        return new Response(String(params.id) + (await request.text()));
      }),
    ],
    options,
  );
  const server = setupServer(...network.handlers, ...after);
  const unhandled = [];
  server.listen({
    onUnhandledRequest({ url }) {
      unhandled.push(url);
      throw new Error('Unhandled');
    },
  });
  onTestFinished(() => server.close());

  const received = [];
  async function send(path, init?) {
    const outcome = await fetch(API + path, init).then(
      async (response) => (response.ok ? response.text() : response.status),
      ({ name }) => name,
    );
    received.push(outcome);
    return outcome;
  }
  const states = () => network.requests().map(({ state }) => state);
  return { network, server, send, handled, received, unhandled, states };
}

test.each([
  ['holdRequest', ['8', '7']],
  ['holdAnswer', ['7', '8']],
])('%s lets a later request overtake', async (kind, expected) => {
  const { network, send, handled, received, states } = start();
  const slow = network[kind]('GET /posts/7');
  void send('/posts/7?draft=1');
  expect((await slow.caught()).label).toBe('GET /posts/7?draft=1');
  void send('/posts/8');
  await network.settled();
  expect(states()).toEqual(['held', 'answered']);

  await slow.release();
  expect([handled, received]).toEqual([expected, ['8', '7']]);
});

test('fail skips the handler, and loseAnswer runs it', async () => {
  const { network, send, handled, states } = start();
  network.fail('GET /posts/1');
  network.fail('GET /posts/2', 503);
  network.loseAnswer('GET /posts/3');
  const outcomes = [];
  for (const id of [1, 2, 3, 1]) outcomes.push(await send(`/posts/${id}`));

  expect([outcomes, handled]).toEqual([
    ['TypeError', 503, 'TypeError', '1'],
    ['3', '1'],
  ]);
  expect(states()).toEqual(['failed', 'failed', 'lost', 'answered']);
  expect(network.requests('GET /posts/2')).toMatchObject([{ status: 503 }]);
});

test.each([
  ['PUT /posts/7', true],
  ['put /posts/:id', true],
  ['PUT /posts/7?tag=é', true],
  [`PUT ${API}/posts/7`, true],
  [/^PUT \/posts\/\d\?tag/g, true],
  [({ body, headers }) => body === 'x' && headers.has('If-Match'), true],
  ['GET /posts/7', false],
  ['PUT /posts', false],
  ['PUT /posts/77', false],
  ['PUT /posts/7?tag=e', false],
  ['PUT http://other.test/posts/7', false],
])('%s matches: %s', async (match, isMatch) => {
  const { network, send } = start();
  network.fail(match, { status: 418, times: 2 });
  const put = () =>
    send('/posts/7?tag=é&page=1', { method: 'PUT', body: 'x', headers: { 'If-Match': '*' } });
  expect([await put(), await put(), await put()]).toEqual(
    isMatch ? [418, 418, '7x'] : ['7x', '7x', '7x'],
  );
});

test('a mistaken rule is refused where it is made', () => {
  const { network } = start();
  expect(() => network.holdAnswer('/posts/7')).toThrow('looks like "GET /posts/7"');
  expect(() => network.loseAnswer('GET /', { times: 0 })).toThrow('"times"');
  expect(() => network.fail('GET /', 42)).toThrow('status');
});

test('two rules of a kind take a request each, and two kinds take the same', async () => {
  const { network, send, received } = start();
  const [first, second] = [network.holdRequest(/posts/), network.holdRequest(/posts/)];
  network.fail('GET /posts/1', 500);
  for (const id of [1, 2]) void send(`/posts/${id}`);
  await second.caught();
  await second.release();
  await first.release();
  expect(received).toEqual(['2', 500]);
});

test('a lost answer and a failure take a request each', async () => {
  const { network, send } = start();
  network.loseAnswer(/posts/);
  network.fail(/posts/, 502);
  expect([await send('/posts/1'), await send('/posts/1'), await send('/posts/1')]).toEqual([
    'TypeError',
    502,
    '1',
  ]);
});

test('caught() gives up, and lists what was seen', async () => {
  const { network, send } = start({ timeout: 50 });
  await send('/posts/8');
  await expect(network.holdAnswer('GET /posts/7').caught()).rejects.toThrow(
    'No request like GET /posts/7 came within 50 ms. These requests were seen:\n  GET /posts/8 (answered 200)',
  );
});

test.each([
  ['holdRequest', []],
  ['holdAnswer', ['7']],
])('an abort under %s is logged, and its release is harmless', async (kind, expected) => {
  const { network, send, handled, states } = start();
  const [slow, controller] = [network[kind](/posts/), new AbortController()];
  const outcome = send('/posts/7', { signal: controller.signal });
  await slow.caught();
  controller.abort();
  expect(await outcome).toBe('AbortError');
  await slow.release();
  expect([states(), handled]).toEqual([['aborted'], expected]);
});

test('it controls a client that is not fetch', async () => {
  const { network } = start();
  const slow = network.holdAnswer('GET /posts/7');
  network.loseAnswer('GET /posts/8');
  const answered = once(nodeHttp.get(`${API}/posts/7`), 'response');
  await slow.caught();
  await expect(once(nodeHttp.get(`${API}/posts/8`), 'response')).rejects.toThrow('Network error');
  await slow.release();
  expect((await answered)[0].statusCode).toBe(200);
});

test('reset() leaves nothing hanging, and nothing behind', async () => {
  const { network, send, received } = start();
  const held = network.holdRequest('GET /posts/7');
  const never = network.fail('GET /posts/8').caught();
  const outcome = send('/posts/7');
  await held.caught();

  await network.reset();
  expect(received).toEqual(['7']);
  await expect(never).rejects.toThrow('before reset()');
  expect([await outcome, network.requests()]).toEqual(['7', []]);
  expect(await send('/posts/8')).toBe('8');
});

test('settled() waits for a slow handler, and for the request that its answer causes', async () => {
  let answer;
  const { network, send, received } = start({
    before: [http.get(`${API}/slow`, () => new Promise((resolve) => (answer = resolve)))],
  });
  void send('/slow').then(() => send('/posts/1'));
  setTimeout(() => answer(new Response('slow')), 150);
  await vi.waitUntil(() => answer, { interval: 1 });
  await network.settled();
  expect(received).toEqual(['slow', '1']);
});

test('it works under fake timers', async () => {
  const { network, send, received } = start({ timeout: 500 });
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const slow = network.holdAnswer(/posts/);
  void send('/posts/7');
  await slow.caught();
  await network.settled();
  await slow.release();
  expect(received).toEqual(['7']);
  await expect(slow.caught(2)).rejects.toThrow('No more than 1 of 2');
});

test('handlers behave as they do without it', async () => {
  const looked = vi.fn();
  const socket = ws.link('ws://blog.test').addEventListener('connection', () => {});
  const { network, server, send, unhandled, states } = start({
    before: [
      socket,
      http.post(`${API}/posts/*`, async ({ request }) => void looked(await request.clone().text())),
      http.get(`${API}/posts/1`, () => new Response('once'), { once: true }),
      http.get(`${API}/broken`, () => HttpResponse.error()),
      graphql
        .link(`${API}/graphql`)
        .query('Post', ({ variables }) => HttpResponse.json({ data: variables })),
    ],
    after: [http.get(`${API}/later`, () => new Response('later'))],
  });
  const query = JSON.stringify({ query: 'query Post { id }', variables: { id: 1 } });

  expect(await send('/posts/2', { method: 'POST', body: 'x' })).toBe('2x');
  expect(looked.mock.calls).toEqual([['x']]);
  expect([await send('/posts/1'), await send('/posts/1')]).toEqual(['once', '1']);
  server.restoreHandlers();
  expect(await send('/posts/1')).toBe('once');
  expect(
    await send('/graphql', {
      method: 'POST',
      body: query,
      headers: { 'Content-Type': 'application/json' },
    }),
  ).toBe('{"data":{"id":1}}');
  expect([await send('/broken'), await send('/later')]).toEqual(['TypeError', 'later']);
  await send('/nothing');
  expect([unhandled, states().slice(-3)]).toEqual([
    [`${API}/nothing`],
    ['failed', 'unhandled', 'unhandled'],
  ]);
  expect(network.handlers[0]).toBe(socket);
});

test('a server that exists keeps its ways, and all its handlers obey the rules', async () => {
  const answering = (path, text) => http.get(API + path, () => new Response(text));
  const server = setupServer(answering('/a', 'initial'));
  server.listen({ onUnhandledRequest: 'error' });
  onTestFinished(() => server.close());
  server.use(answering('/a', 'before'));
  let network = controlNetwork(server);

  async function outcomes() {
    network.fail('GET /a', 503);
    const [first, second] = [await fetch(`${API}/a`), await fetch(`${API}/a`)];
    return [first.status, await second.text()];
  }
  expect(await outcomes()).toEqual([503, 'before']);
  server.use(answering('/a', 'later'));
  expect(await outcomes()).toEqual([503, 'later']);
  server.resetHandlers();
  expect(await outcomes()).toEqual([503, 'initial']);
  server.resetHandlers(answering('/a', 'replaced'));
  expect(await outcomes()).toEqual([503, 'replaced']);
  expect([network.requests().length, server.listHandlers().length]).toEqual([8, 1]);

  network = controlNetwork(server);
  expect([await outcomes(), network.requests().length]).toEqual([[503, 'replaced'], 2]);
});

test('findRaces gives a handler a write that the client has aborted', async () => {
  const { network, send, handled } = start();
  const steps = [
    (controller) => void send('/posts/1', { method: 'PUT', body: 'x', signal: controller.signal }),
    (controller) => controller.abort(),
  ];
  const reached = [];
  const check = () => void reached.push([network.requests()[0].state, handled.splice(0).length]);
  await findRaces(network, { setUp: () => new AbortController(), steps, check }, { lateTime: 0 });
  expect(reached).toEqual([
    ['answered', 1],
    ['aborted', 1],
    ['aborted', 1],
    ['aborted', 0],
  ]);
});

test('findRaces says that it hears of no abort in the worker', async () => {
  vi.stubGlobal('navigator', { serviceWorker: {} });
  const info = vi.spyOn(console, 'info').mockImplementation(() => {});
  onTestFinished(() => void vi.unstubAllGlobals().restoreAllMocks());
  const { network, send } = start({ quietTime: 20 });
  const steps = [() => void send('/posts/1', { method: 'PUT' })];
  await findRaces(network, { steps, check() {} }, { lateTime: 0, failures: 1 });
  expect(info.mock.calls).toEqual([[expect.stringContaining('no abort')]]);
});
