import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { connect, createProduct, newCart } from '@state-lab/shared/contract';
import { describe, expect, test } from 'vitest';
import { launch, serveForTest } from '../../test/servers';

const TOKEN = 'a+secret/token=';
const UPGRADE = {
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Version': '13',
  'Sec-WebSocket-Key': 'AAAAAAAAAAAAAAAAAAAAAA==',
};

/** Always connects to the test's own server. `fetch` would not let us choose the Host header. */
async function clientOf(environment = {}) {
  const { url } = await serveForTest(environment);

  async function send(method, path, headers = {}) {
    const sent = request(url + path, { method, headers, agent: false }).end();
    const [response, socket] = await Promise.race([once(sent, 'response'), once(sent, 'upgrade')]);
    socket?.destroy();
    const body = socket ? '' : await text(response);
    return { status: response.statusCode, headers: response.headers, body };
  }

  /** The statuses of a read, a write and an upgrade. */
  const statuses = async (headers = {}) => [
    (await send('GET', '/api/users', headers)).status,
    (await send('POST', '/api/sandboxes', headers)).status,
    (await send('GET', '/api/changes', { ...headers, ...UPGRADE })).status,
  ];
  return { url, send, statuses };
}

const [OPEN, READ_ONLY, FORBIDDEN, LOCKED] = [
  [200, 201, 101],
  [200, 403, 403],
  [403, 403, 403],
  [401, 401, 401],
];

describe('without a token', () => {
  test.each([
    [{}, OPEN],
    [{ Host: 'localhost:5173', Origin: 'http://localhost:5173' }, OPEN],
    [{ Host: '[::1]:3000' }, OPEN],
    [{ Host: 'localhost:3000', Origin: 'http://localhost:3001' }, READ_ONLY],
    [{ Origin: 'https://other.example' }, READ_ONLY],
    [{ Origin: 'null' }, READ_ONLY],
    [{ Host: 'other.example', Origin: 'http://other.example' }, FORBIDDEN],
    [{ Host: '127.0.0.1.other.example' }, FORBIDDEN],
    [{ Host: 'other.example', 'X-Forwarded-Host': 'localhost' }, FORBIDDEN],
  ])('%j gets %j', async (headers, expected) => {
    expect(await (await clientOf()).statuses(headers)).toEqual(expected);
  });
});

describe('with a token', () => {
  const Authorization = `Bearer ${TOKEN}`;

  test.each([
    [{}, LOCKED],
    [{ Authorization: `${Authorization}x` }, LOCKED],
    [{ Cookie: `state_lab_access=${TOKEN}; %=%` }, LOCKED],
    [{ Authorization, Host: 'lab.example', Origin: 'https://lab.example' }, OPEN],
    [{ Authorization, Host: 'lab.example', Origin: 'https://other.example' }, READ_ONLY],
  ])('%j gets %j', async (headers, expected) => {
    expect(await (await clientOf({ ACCESS_TOKEN: TOKEN })).statuses(headers)).toEqual(expected);
  });

  test('only health is open', async () => {
    const { send } = await clientOf({ ACCESS_TOKEN: TOKEN });
    expect((await send('GET', '/api/health')).status).toBe(200);
    for (const path of [
      '/',
      '/?token=wrong',
      '/icon.svg',
      '/api/openapi.json',
      `/api/users?token=${TOKEN}`,
    ]) {
      expect(await send('GET', path)).toMatchObject({
        status: 401,
        headers: { 'www-authenticate': 'Bearer' },
      });
    }
  });

  test.each([TOKEN, encodeURIComponent(TOKEN)])(
    'opening /?token=%s sets a cookie that opens everything',
    async (given) => {
      const { send, statuses } = await clientOf({ ACCESS_TOKEN: TOKEN, TRUST_PROXY: '1' });
      const { status, headers } = await send('GET', `/?token=${given}`, {
        'X-Forwarded-Proto': 'https',
      });
      const [cookie] = headers['set-cookie'];

      expect([status, headers.location, cookie.includes('secret')]).toEqual([303, '/', false]);
      expect(cookie).toMatch(/HttpOnly; Secure; SameSite=Lax/);
      expect(await statuses({ Cookie: cookie.split(';')[0] })).toEqual(OPEN);
    },
  );
});

describe('with ALLOWED_ORIGINS', () => {
  const ALLOWED_ORIGINS = 'https://App.example:443/, http://localhost:5173';
  const Origin = 'https://app.example';
  const preflight = { 'Access-Control-Request-Method': 'PATCH' };

  test.each([
    [Origin, OPEN],
    ['http://localhost:5173', OPEN],
    ['http://app.example', READ_ONLY],
    ['https://app.example:8443', READ_ONLY],
    ['https://app.example.other.example', READ_ONLY],
    ['null', READ_ONLY],
  ])('%s gets %j', async (origin, expected) => {
    const { send, statuses } = await clientOf({ ALLOWED_ORIGINS });
    const { status, headers } = await send('OPTIONS', '/api/users/1', {
      Origin: origin,
      ...preflight,
    });

    expect(await statuses({ Origin: origin })).toEqual(expected);
    expect([status, headers['access-control-allow-origin'], headers.vary]).toEqual(
      expected === OPEN ? [204, origin, 'Origin'] : [403, undefined, 'Origin'],
    );
  });

  test('a preflight needs no token, a refusal can be read, and the feed takes ?token=', async () => {
    const { send } = await clientOf({ ALLOWED_ORIGINS, ACCESS_TOKEN: TOKEN });
    const feed = async (token) =>
      (await send('GET', `/api/changes?token=${token}`, { Origin, ...UPGRADE })).status;

    expect((await send('OPTIONS', '/api/users/1', { Origin, ...preflight })).headers).toMatchObject(
      {
        'access-control-allow-headers': expect.stringMatching(
          /Authorization.*Idempotency-Key, If-Match/,
        ),
      },
    );
    expect(await send('GET', '/api/users/1', { Origin })).toMatchObject({
      status: 401,
      headers: {
        'access-control-allow-origin': Origin,
        'access-control-expose-headers': expect.stringMatching(/ETag, Location.*Retry-After/),
      },
    });
    expect([await feed(TOKEN), await feed('wrong')]).toEqual([101, 401]);
  });
});

test.each([
  ['', 429],
  ['1', 404],
])(
  'with TRUST_PROXY=%s, a forwarded address gets %i once another is limited',
  async (TRUST_PROXY, status) => {
    const { send } = await clientOf({ RATE_LIMIT: '2', TRUST_PROXY });
    const write = (address) => send('DELETE', '/api/users/999', { 'X-Forwarded-For': address });
    expect([(await write('192.0.2.1')).status, (await write('192.0.2.1')).status]).toEqual([
      404, 404,
    ]);

    expect(await write('192.0.2.1')).toMatchObject({
      status: 429,
      headers: { 'retry-after': expect.any(String) },
      body: expect.stringContaining('rate_limited'),
    });
    expect([(await send('GET', '/api/users')).status, (await write('192.0.2.2')).status]).toEqual([
      200,
      status,
    ]);
  },
);

test.each([{ 'Content-Length': '999999999' }, {}])(
  'an oversized body is refused before it ends (%j)',
  async (headers) => {
    const sent = request(`${(await serveForTest()).url}/api/users`, {
      method: 'POST',
      headers,
      agent: false,
    });
    sent.on('error', () => {}).write(' '.repeat(103_000));
    const [response] = await once(sent, 'response');
    sent.destroy();
    expect(response.statusCode).toBe(413);
  },
);

test('logs are JSON with request ids, and hold no token or cart id', async () => {
  const server = launch({ DATABASE_URL: ':memory:', ACCESS_TOKEN: 'hunter2' });
  const url = await server.url();
  await fetch(`${url}/?token=hunter2`, { redirect: 'manual' });
  const cart = newCart(connect(`${url}/api`));
  const { headers } = await cart.send('GET', '/orders', undefined, {
    Authorization: 'Bearer hunter2',
  });
  await fetch(`${url}/api/cart/${cart.id}?cart=${cart.id}`);
  const { stdout, stderr } = await server.stop();

  const lines = stdout
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));
  expect(lines.map(({ msg, status }) => `${msg} ${status}`)).toEqual([
    'GET / 303',
    'GET /api/carts/:id/orders 200',
    'GET /api/cart/:id 401',
  ]);
  expect(lines[1].requestId).toBe(headers.get('X-Request-Id'));
  expect(stdout + stderr).not.toMatch(new RegExp(`hunter2|${cart.id}`));
});

test('a cart holds at most 200 lines', async () => {
  const api = connect(`${(await serveForTest()).url}/api`);
  const cart = newCart(api);
  for (let line = 0; line < 200; line += 1) await cart.add(await createProduct(api), 1);
  expect((await cart.add({ id: 1 }, 1)).body).toMatchObject({
    status: 422,
    detail: 'A cart holds at most 200 lines.',
  });
  expect((await cart.add({ id: 61 }, 1)).status).toBe(200);
});
