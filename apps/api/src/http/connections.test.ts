import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { newUser } from '@state-lab/shared/contract';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serveForTest } from '../../test/servers';

const JSON_BODY = { 'Content-Type': 'application/json' };

test('an offer of h2c is served as an ordinary request, body and all', async () => {
  const { url } = await serveForTest();
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  const headers = {
    Connection: 'Upgrade, HTTP2-Settings',
    Upgrade: 'h2c',
    'HTTP2-Settings': '',
    ...JSON_BODY,
  };

  async function send(method, path, ...pieces) {
    const sent = request(`${url}/api${path}`, { method, headers, agent });
    for (const piece of pieces.slice(0, -1)) sent.write(piece);
    const [response] = await once(sent.end(pieces.at(-1)), 'response');
    return { status: response.statusCode, body: await json(response), isReused: sent.reusedSocket };
  }
  const [whole, chunked] = [newUser({ name: 'Zoë' }), newUser({ name: 'Chunky' })];

  expect([
    await send('GET', '/health'),
    await send('POST', '/users', JSON.stringify(whole)),
    await send('POST', '/users', ' '.repeat(90_000), JSON.stringify(chunked)),
  ]).toMatchObject([
    { status: 200, body: { status: 'ok' } },
    { status: 201, body: whole, isReused: true },
    { status: 201, body: chunked, isReused: true },
  ]);
});

test('a body that is still arriving after 30 seconds gets a 408, and is cut off', async () => {
  const { url } = await serveForTest();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());

  async function sendSlowly(milliseconds) {
    const sent = request(`${url}/api/users`, {
      method: 'POST',
      headers: { ...JSON_BODY, Expect: '100-continue' },
    });
    const answered = once(sent, 'response');
    await once(sent, 'continue');
    await vi.advanceTimersByTimeAsync(milliseconds);
    sent.on('error', () => {}).end(JSON.stringify(newUser()));
    const [response] = await answered;
    return [response.statusCode, (await json(response)).code, response.headers.connection];
  }
  expect(await sendSlowly(29_999)).toEqual([201, undefined, 'keep-alive']);
  expect(await sendSlowly(30_000)).toEqual([408, 'request_timeout', 'close']);
});
