// Which of this API's answers hold records with versions.
import { createNewestCopies, type Versioned } from '@recipes/any/newest-wins';
import type { Cart, EndpointName } from '@state-lab/shared';
import { resourceOf, topicOf } from './requests';

type Row = Versioned & { id: number };

export function createRecords() {
  const copies = createNewestCopies();
  let cart: Cart | undefined;
  let isCartInDoubt = false;

  /** A cart's version does not cover its products. */
  function takeCart(incoming: Cart): Cart {
    // An answer that left the server before a later write. Scenario: reload-unanswered, late-first-read
    const { lines, ...rest } =
      cart && !isCartInDoubt && cart.version > incoming.version ? cart : incoming;
    isCartInDoubt = false;
    cart = {
      ...rest,
      lines: lines.map((line) => ({ ...line, product: take('products', line.product) })),
    };
    return cart;
  }

  const take = <Item extends Row>(resource: string, row: Item): Item =>
    copies.newest(`${resource}/${row.id}`, row);

  return {
    /** The same answer, made of the newest copy of each record in it. */
    newestIn(name: EndpointName, answer: unknown): unknown {
      // The endpoint's schema has checked the answer, so its name tells its type.
      if (topicOf(name) === 'cart') return takeCart(answer as Cart);
      const resource = resourceOf(name);
      if (!answer || (resource !== 'users' && resource !== 'products')) return answer;
      const { items, version } = answer as Partial<Row> & { items?: Row[] };
      if (items) return { ...answer, items: items.map((row) => take(resource, row)) };
      return version === undefined ? answer : take(resource, answer as Row);
    },
    takeCart,
    cart: (): Cart | undefined => cart,
    forget(): void {
      copies.forget();
      isCartInDoubt = true;
    },
  };
}
