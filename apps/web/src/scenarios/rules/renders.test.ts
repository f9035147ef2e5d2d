import { http } from 'msw';
import { describe, expect, test } from 'vitest';
import { hardenedImplementations } from '@/dashboard/implementations';
import { mockServer } from '../../../test/mock-server';
import { stageFor } from '../../../test/stage';
import { APRON, shopScreen } from '../screens/shop';
import { usersScreen } from '../screens/users';

describe.each(hardenedImplementations)('$name', (implementation) => {
  async function setUp() {
    let renders = [];
    const { driver } = await stageFor(implementation, {
      onRender: (view, props) =>
        renders.push({ view, id: (props.user ?? props.product ?? props).id }),
    });

    /** The ids that each view rendered for, from an action until everything is at rest. */
    async function rendersOf(action) {
      await driver.settle();
      renders = [];
      await action();
      await driver.settle();
      return (name) => [
        ...new Set(renders.filter(({ view }) => view === `${name}View`).map(({ id }) => id)),
      ];
    }
    return { driver, rendersOf };
  }

  async function withHundredRows(query = {}) {
    const { driver, rendersOf } = await setUp();
    const users = usersScreen(driver);
    await users.openStep({ pageSize: 100, ...query }).run();
    return { driver, users, rendersOf };
  }

  test('changing a status renders that row only', async () => {
    const { users, rendersOf } = await withHundredRows();
    const rendered = await rendersOf(() => users.setStatus('Aaliyah Santos', 'invited'));
    expect(rendered('UserRow')).toEqual([42]);
  });

  test('in a cart of 50 lines, + renders that line and the totals, and no product', async () => {
    const { driver, rendersOf } = await setUp();
    const shop = shopScreen(driver);
    const { items } = await driver.server('listProducts', {
      query: { sort: 'stock', order: 'desc', pageSize: 50 },
    });
    await shop.openStep(Object.fromEntries(items.map(({ name }) => [name, 1]))).run();

    const rendered = await rendersOf(() => driver.page.click(`Increase ${APRON}`));
    expect(rendered('CartLine')).toEqual([(await shop.product(APRON)).id]);
    expect(rendered('CartTotals')).toHaveLength(1);
    expect(rendered('ProductRow')).toEqual([]);
  });

  test('in a tree of 5,000 categories, selecting one renders two', async () => {
    const { driver, rendersOf } = await setUp();
    const items = Array.from({ length: 5000 }, (_, index) => ({
      id: index + 1,
      parentId: index === 0 ? null : Math.ceil(index / 8),
      name: `Aisle ${index + 1}`,
    }));
    mockServer.use(http.get('*/categories', () => Response.json({ items })));
    driver.open('/catalogue?categoryId=7');
    await driver.see('The tree', () => driver.page.all('treeitem').length, 5000);

    const rendered = await rendersOf(() => driver.page.click('Aisle 4321', 'treeitem'));
    expect(new Set(rendered('Category'))).toEqual(new Set([7, 4321]));
  });

  test('rows that only move do not render', async () => {
    const { users, rendersOf } = await withHundredRows({ sort: 'status' });
    const rendered = await rendersOf(() => users.setStatus('Aaliyah Santos', 'invited'));
    const newcomer = (await users.onServer({ sort: 'status', pageSize: 100 })).at(-1);
    expect(rendered('UserRow')).toEqual([42, newcomer.id]);
  });

  test('a keystroke renders no row, even once its search has landed', async () => {
    const { driver, users, rendersOf } = await withHundredRows();
    const rendered = await rendersOf(() => users.search('@'));
    expect(driver.network.requests(/q=%40/)).toHaveLength(1);
    expect(rendered('UserRow')).toEqual([]);
  });

  test('a refresh that changes nothing renders no row', async () => {
    const { driver, rendersOf } = await withHundredRows();
    const rendered = await rendersOf(() => driver.page.click('Refresh'));
    expect(driver.network.requests(/^GET \/users\?/)).toHaveLength(2);
    expect(rendered('UserRow')).toEqual([]);
  });
});
