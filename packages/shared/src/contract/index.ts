import { describe } from 'vitest';

export * from '../catalogue/contract-client'; // Lab only
export * from '../shop/contract-client'; // Lab only
export * from './client';

/**
 * What every backend must do: the tests of each `*.contract.ts` in this package. `baseUrl` returns
 * the address of `/api` once tests are running.
 */
export function describeContract(backend: string, baseUrl: () => string) {
  const files = import.meta.glob('../**/*.contract.ts', { eager: true });
  describe(`the API contract on ${backend}`, () => {
    for (const contract of Object.values(files).flatMap(Object.values)) contract(baseUrl);
  });
}
