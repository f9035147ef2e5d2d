import type { HeightUnit, Role, Status, User } from '@state-lab/shared';
import type { Generated, Kysely } from 'kysely';

/** The schema after the last migration. Times are ISO 8601 text, which sorts correctly. */
export interface Tables {
  state_lab_migrations: { name: string };
  idempotency_keys: { key: string; request: string; answer: string; expires_at: string };
  users: {
    id: Generated<number>;
    name: string;
    email: string;
    /** What all its spellings have in common, unless that is `email` itself. */
    email_key: string | null;
    role: Role;
    status: Status;
    gender: User['gender'];
    age: number;
    height: number;
    height_unit: HeightUnit;
    bio: string | null;
    created_at: string;
    version: Generated<number>;
    /** Folded by us, since no two databases fold or collate alike. */
    sort_name: string;
    search_text: string;
  };
  /** Follows `users` by itself. A group may have several rows, which add up. */
  user_counts: { role: Role; status: Status; count: number };
  categories: { id: Generated<number>; parent_id: number | null; name: string; name_key: string };
  products: {
    id: Generated<number>;
    name: string;
    category_id: number;
    price: number;
    stock: number;
    version: Generated<number>;
    name_key: string;
    sort_name: string;
  };
  coupons: {
    code: string;
    kind: 'percent' | 'amount';
    value: number;
    minimum: number;
    expires_at: string | null;
  };
  carts: {
    id: string;
    coupon_code: string | null;
    version: number;
    /** The version that its last order left it at, or 0. */
    ordered_version: Generated<number>;
  };
  cart_lines: { cart_id: string; product_id: number; quantity: number; position: number };
  orders: {
    id: Generated<number>;
    cart_id: string;
    coupon_code: string | null;
    subtotal: number;
    discount: number;
    feedback: string | null;
    created_at: string;
  };
  order_lines: {
    order_id: number;
    position: number;
    product_id: number;
    name: string;
    price: number;
    quantity: number;
  };
}

/** Every column but those named, even one that may be null, so that a write cannot leave one out. */
export type RowToWrite<Table extends keyof Tables, Except extends keyof Tables[Table]> = Omit<
  Tables[Table],
  'id' | 'version' | Except
>;

export type Db = Kysely<Tables>;
