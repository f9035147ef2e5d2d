import {
  notFound,
  type Category,
  type Offer,
  type Order,
  type Product,
  type User,
} from '@state-lab/shared';
import {
  sampleCategories,
  sampleOffers,
  sampleProducts,
  sampleUsers,
} from '@state-lab/shared/sample-data';

/** Records by id. Ids count up and are never used again. */
export class Table<Row extends { id: number }> {
  readonly rows = new Map<number, Row>();
  readonly #noun: string;
  #lastId = 0;

  constructor(noun: string) {
    this.#noun = noun;
  }

  all(): Row[] {
    return [...this.rows.values()];
  }

  get(id: number): Row {
    const row = this.rows.get(id);
    if (!row) throw notFound(this.#noun);
    return row;
  }

  put(row: Row): Row {
    this.rows.set(row.id, row);
    return row;
  }

  nextId(): number {
    return ++this.#lastId;
  }
}

export interface StoredCart {
  /** By product id, in the order added. */
  quantities: Map<number, number>;
  offer?: Offer;
  version: number;
  /** The version that its last order left it at. */
  orderedVersion?: number;
  orders: Order[];
}

/** What one database holds. */
export interface MockData {
  users: Table<User>;
  categories: Table<Category>;
  products: Table<Product>;
  offers: Offer[];
  carts: Map<string, StoredCart>;
  lastOrderId: number;
  listeners: Set<{
    client: { send: (message: string) => void; close: () => void };
    cartId: string | undefined;
  }>;
  /** By idempotency key. */
  answers: Map<string, { request: string; answer: string | undefined }>;
}

export function createData(): MockData {
  const users = new Table<User>('user');
  for (const user of sampleUsers()) users.put({ ...user, id: users.nextId(), version: 1 });
  const categories = new Table<Category>('category');
  for (const category of sampleCategories()) {
    categories.put({ ...category, id: categories.nextId() });
  }
  const products = new Table<Product>('product');
  for (const product of sampleProducts()) {
    products.put({ ...product, id: products.nextId(), version: 1 });
  }

  return {
    users,
    categories,
    products,
    offers: sampleOffers(),
    carts: new Map(),
    lastOrderId: 0,
    listeners: new Set(),
    answers: new Map(),
  };
}
