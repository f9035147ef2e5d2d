import { describe } from 'vitest';
import { protocolContract } from './protocol';
import { sandboxContract } from './sandboxes';
import { userContract } from './users';

export { connect, inSandbox, newUser } from './client';

/** What every backend must do. `baseUrl` returns the address of `/api` once tests are running. */
export function describeContract(backend: string, baseUrl: () => string) {
  describe(`the API contract on ${backend}`, () => {
    for (const contract of [userContract, protocolContract, sandboxContract]) contract(baseUrl);
  });
}
