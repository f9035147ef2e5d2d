import { createCatalogueData } from './catalogue/data';
import { createShopData } from './shop/data';
import { createUserData } from './users/data';

interface Listener {
  client: { send: (message: string) => void; close: () => void };
  audiences: string[];
}

/** What one database holds. */
export const createData = () => ({
  ...createUserData(),
  ...createCatalogueData(),
  ...createShopData(),
  listeners: new Set<Listener>(),
  /** By idempotency key. */
  answers: new Map<string, { request: string; answer: string | undefined }>(),
});

export type MockData = ReturnType<typeof createData>;
