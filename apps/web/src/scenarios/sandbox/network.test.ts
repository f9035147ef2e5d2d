import { expect, test } from 'vitest';
import { browserTransport } from '@/client/transport';
import { createFaultyNetwork } from './network';

/** A server that takes longer to reach for `/slow`, as one of several connections may. */
function networkTo(arrivals) {
  return createFaultyNetwork({
    ...browserTransport,
    async fetch(url) {
      if (url.endsWith('/slow')) await new Promise((resolve) => setTimeout(resolve, 10));
      arrivals.push(new URL(url).pathname);
      return new Response('{}');
    },
  });
}

test('requests reach the server in the order in which they were sent', async () => {
  const arrivals = [];
  const network = networkTo(arrivals);
  await Promise.all([
    network.fetch('http://localhost/slow', {}),
    network.fetch('http://localhost/quick', {}),
  ]);
  expect(arrivals).toEqual(['/slow', '/quick']);
});

test('a held request is still overtaken', async () => {
  const arrivals = [];
  const network = networkTo(arrivals);
  const hold = network.holdRequest('GET /held');
  const held = network.fetch('http://localhost/held', {});
  await network.fetch('http://localhost/quick', {});
  await Promise.all([hold.release(), held]);
  expect(arrivals).toEqual(['/quick', '/held']);
});
