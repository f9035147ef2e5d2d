import { describe } from 'vitest';
import { cartContract } from './carts';
import { categoryContract } from './categories';
import { changeContract } from './changes';
import { conditionContract } from './conditions';
import { cursorContract } from './cursors';
import { orderContract } from './orders';
import { pastedTextContract } from './pasted-text';
import { productContract } from './products';
import { protocolContract } from './protocol';
import { sandboxContract } from './sandboxes';
import { userContract } from './users';

export {
  connect,
  createProduct,
  expectProblem,
  ifMatch,
  inSandbox,
  listen,
  newCart,
  newProduct,
  newUser,
  seenIn,
} from './client';

/** What every backend must do. `baseUrl` returns the address of `/api` once tests are running. */
export function describeContract(backend: string, baseUrl: () => string) {
  describe(`the API contract on ${backend}`, () => {
    for (const contract of [
      userContract,
      productContract,
      cursorContract,
      categoryContract,
      changeContract,
      cartContract,
      orderContract,
      pastedTextContract,
      protocolContract,
      conditionContract,
      sandboxContract,
    ]) {
      contract(baseUrl);
    }
  });
}
