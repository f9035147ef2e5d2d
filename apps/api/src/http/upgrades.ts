import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';

export const isWebSocket = ({ headers }: IncomingMessage): boolean =>
  headers.upgrade?.toLowerCase() === 'websocket';

type OnUpgrade = (request: IncomingMessage, connection: Duplex, head: Buffer) => void;

/**
 * Hands WebSockets to the listener. Any other offer, such as the `h2c` of Java's client, is served
 * as an ordinary request. From 22.21 and 24.9 Node.js does that itself, if the server is made with
 * `shouldUpgradeCallback`. Before, it has already let go of the connection, so the request is put
 * back on it without the offer.
 */
export function onWebSocket(server: Server, listener: OnUpgrade): void {
  server.on('upgrade', (request, connection, head) => {
    if (isWebSocket(request)) return listener(request, connection, head);

    const headers = Object.entries(request.headersDistinct)
      .filter(([name]) => name !== 'upgrade')
      .flatMap(([name, values = []]) => values.map((value) => `${name}: ${value}\r\n`));
    const text = `${request.method} ${request.url} HTTP/${request.httpVersion}\r\n${headers.join('')}\r\n`;
    connection.unshift(Buffer.concat([Buffer.from(text, 'latin1'), head]));
    server.emit('connection', connection);
  });
}
