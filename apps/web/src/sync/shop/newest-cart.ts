import type { Cart } from '@state-lab/shared';
import type { Sync } from '../sync';

export type NewestCart = ReturnType<typeof createNewestCart>;

export function createNewestCart({ records }: Sync['parts']) {
  let cart: Cart | undefined;
  let isInDoubt = false;

  return {
    get: (): Cart | undefined => cart,
    take(incoming: Cart): Cart {
      // An answer that left the server before a later write. Scenario: reload-unanswered, late-first-read
      const newest = cart && !isInDoubt && cart.version > incoming.version ? cart : incoming;
      isInDoubt = false;
      // A cart's version does not cover its products.
      const lines = newest.lines.map((line) => ({
        ...line,
        product: records.newest('getProduct', line.product),
      }));
      cart = { ...newest, lines };
      return cart;
    },
    /** The next one wins, whatever its version. */
    doubt: (): void => void (isInDoubt = true),
  };
}
