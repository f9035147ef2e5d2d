import { once } from 'node:events';
import { connect } from 'node:net';

const CONNECTIONS = 8;

/** Over a bare socket, so that the client is far cheaper than the quickest server. */
async function repeatUntil(
  deadline: number,
  { host, hostname, port, pathname, search }: URL,
  times: number[],
): Promise<void> {
  const request = `GET ${pathname}${search} HTTP/1.1\r\nHost: ${host}\r\n\r\n`;
  const socket = connect(Number(port), hostname).setEncoding('latin1');
  let received = '';
  let sentAt = performance.now();
  socket.write(request);

  socket.on('data', (chunk: string) => {
    received += chunk;
    const bodyAt = received.indexOf('\r\n\r\n') + 4;
    if (bodyAt < 4) return;
    const length = /^HTTP\/1.1 200 .*?content-length: (\d+)/is.exec(received)?.[1];
    if (!length) {
      return void socket.destroy(
        new Error(`${pathname}${search} answered ${received.slice(0, 200)}`),
      );
    }
    if (received.length < bodyAt + Number(length)) return;

    const now = performance.now();
    times.push(now - sentAt);
    [received, sentAt] = ['', now];
    if (now < deadline) socket.write(request);
    else socket.end();
  });
  await once(socket, 'close');
}

/** Keeps every connection busy for a while, then waits for the last answers. */
export async function applyLoad(
  url: string,
  milliseconds: number,
): Promise<{ rate: number; p99: number }> {
  const times: number[] = [];
  const start = performance.now();
  await Promise.all(
    Array.from({ length: CONNECTIONS }, () =>
      repeatUntil(start + milliseconds, new URL(url), times),
    ),
  );
  const rate = (times.length / (performance.now() - start)) * 1000;
  return { rate, p99: times.toSorted((a, b) => a - b)[Math.ceil(times.length * 0.99) - 1] ?? NaN };
}
