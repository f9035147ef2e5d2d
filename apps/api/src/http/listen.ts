import { once } from 'node:events';
import type { Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { codeOf } from '../db/errors';
import type { Settings } from '../settings';
import { StartupError } from '../startup-error';

/** Resolves to the server's URL. */
export async function listen(server: Server, { port, host }: Settings): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const code = codeOf(error);
    if (code === 'EADDRINUSE') {
      throw new StartupError(
        `Port ${port} is taken. Stop what is using it, or set PORT to another.`,
      );
    }
    if (code === 'EACCES') {
      throw new StartupError(`Port ${port} needs more privileges. Set PORT to one above 1023.`);
    }
    throw new StartupError(
      `Cannot listen on ${JSON.stringify(host)}. Set HOST to an address of this machine.`,
    );
  }
  // The address is only a string for pipes, and this is a TCP port.
  const address = server.address() as AddressInfo;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${address.port}`;
}
