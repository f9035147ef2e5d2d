import type { ColumnDefinitionBuilder } from 'kysely';
import type { Dialect } from '../database';
import type { Db } from '../tables';

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const refersTo = (target: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(target);

export async function createShop(db: Db, dialect: Dialect): Promise<void> {
  const table = (name: string) => db.schema.createTable(name);
  const index = (on: string, ...columns: string[]) =>
    db.schema.createIndex(`${on}_by_${columns[0]}`).on(on).columns(columns);

  const statements = [
    table('categories')
      .addColumn('id', dialect.id)
      .addColumn('parent_id', 'integer', (column) => column.references('categories.id'))
      .addColumn('name', 'text', required)
      .addColumn('name_key', 'text', required)
      .addUniqueConstraint('categories_sibling_names', ['parent_id', 'name_key']),

    table('products')
      .addColumn('id', dialect.id)
      .addColumn('name', 'text', required)
      .addColumn('category_id', 'integer', refersTo('categories.id'))
      .addColumn('price', 'integer', required)
      .addColumn('stock', 'integer', required)
      .addColumn('version', 'integer', (column) => column.notNull().defaultTo(1))
      .addColumn('name_key', 'text', (column) => column.notNull().unique())
      .addColumn('sort_name', dialect.sortedText, required),
    index('products', 'sort_name', 'id'),
    index('products', 'category_id'),

    table('coupons')
      .addColumn('code', 'text', (column) => column.primaryKey())
      .addColumn('kind', 'text', required)
      .addColumn('value', 'integer', required)
      .addColumn('minimum', 'integer', required)
      .addColumn('expires_at', 'text'),

    table('carts')
      .addColumn('id', 'text', (column) => column.primaryKey())
      .addColumn('coupon_code', 'text', (column) => column.references('coupons.code'))
      .addColumn('version', 'integer', required),

    table('cart_lines')
      .addColumn('cart_id', 'text', refersTo('carts.id'))
      .addColumn('product_id', 'integer', refersTo('products.id'))
      .addColumn('quantity', 'integer', required)
      .addColumn('position', 'integer', required)
      .addPrimaryKeyConstraint('cart_lines_key', ['cart_id', 'product_id']),
    index('cart_lines', 'product_id'),

    table('orders')
      .addColumn('id', dialect.id)
      .addColumn('cart_id', 'text', refersTo('carts.id'))
      .addColumn('coupon_code', 'text')
      .addColumn('subtotal', 'bigint', required)
      .addColumn('discount', 'bigint', required)
      .addColumn('feedback', 'text')
      .addColumn('created_at', 'text', required),
    index('orders', 'cart_id', 'id'),

    // A copy of the product as it was bought, so `product_id` may outlive its product.
    table('order_lines')
      .addColumn('order_id', 'integer', refersTo('orders.id'))
      .addColumn('position', 'integer', required)
      .addColumn('product_id', 'integer', required)
      .addColumn('name', 'text', required)
      .addColumn('price', 'integer', required)
      .addColumn('quantity', 'integer', required)
      .addPrimaryKeyConstraint('order_lines_key', ['order_id', 'position']),
  ];
  for (const statement of statements) await statement.execute();
}
