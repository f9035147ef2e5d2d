import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  // The address is only a string for pipes, and this is a TCP port.
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
