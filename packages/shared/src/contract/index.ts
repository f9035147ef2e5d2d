import { describe } from 'vitest';
import { cartContract } from '../shop/carts.contract';
import { categoryContract } from '../catalogue/categories.contract';
import { changeContract } from '../http/changes.contract';
import { conditionContract } from '../shop/conditions.contract';
import { cursorContract } from './cursors';
import { orderContract } from '../shop/orders.contract';
import { pastedTextContract } from '../users/pasted-text.contract';
import { productContract } from '../catalogue/products.contract';
import { protocolContract } from '../http/protocol.contract';
import { sandboxContract } from '../sandboxes/sandboxes.contract';
import { userContract } from '../users/users.contract';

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
