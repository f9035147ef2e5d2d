import {
  MAX_PAGE_SIZE,
  productQuerySchema,
  userQuerySchema,
  type ProductQuery,
} from '@state-lab/shared';
import { countItems } from '@/state/shop/cart';
import { fromSearch } from '@/state/list-url';
import { formatMoney } from '@/ui/format';
import { textOf } from '../driver/dom';
import { catalogueScreen } from '../screens/catalogue';
import { shopScreen } from '../screens/shop';
import { usersScreen } from '../screens/users';
import type { Walker } from './walker';

const searchOf = ({ address }: Walker): string => address().split('?')[1] ?? '';

const productQueryOf = (walker: Walker): ProductQuery =>
  fromSearch(productQuerySchema, searchOf(walker));

async function seeProducts(walker: Walker, button: RegExp, query: ProductQuery): Promise<void> {
  const { items } = await walker.server('listProducts', { query });
  const shown = () =>
    walker.page
      .all('button', button)
      .map((each) =>
        /.*\$[\d,.]+/.exec(textOf(each.closest('li')))?.[0].replace('Sold out', '0 left'),
      );
  await walker.see(
    'The products',
    shown,
    items.map(({ name, stock, price }) => `${name} ${stock} left ${formatMoney(price)}`),
  );
}

/** For each screen: waits for all that it shows to equal what the server has. */
export const audits = {
  async Users(walker: Walker): Promise<void> {
    const users = usersScreen(walker);
    await users.seeRows(fromSearch(userQuerySchema, searchOf(walker)));
    await users.seeTiles();
  },

  async Shop(walker: Walker): Promise<void> {
    const { server, cartId, see, page } = walker;
    const shop = shopScreen(walker);
    const { lines, totals } = await server('getCart', { params: { cartId } });
    await see('The cart', shop.quantities, await shop.onServer());
    await see('The total', () => shop.totals()[2], formatMoney(totals.total));
    await see('The header', shop.headerLink, `Shop ${countItems(lines) || ''}`.trim());
    // At rest, the address says how many pages are on show.
    await walker.settle();
    const query = productQueryOf(walker);
    const pageSize = Math.min(query.page * query.pageSize, MAX_PAGE_SIZE);
    await seeProducts(walker, /^Add .* to cart$/, { ...query, page: 1, pageSize });
    const { items } = await server('listOrders', { params: { cartId }, query: { pageSize: 3 } });
    await see(
      'The orders',
      () => [...page.text().matchAll(/Order (\d+) ·/g)].map(([, id]) => Number(id)),
      items.map(({ id }) => id),
    );
  },

  async Catalogue(walker: Walker): Promise<void> {
    const catalogue = catalogueScreen(walker);
    const { items } = await walker.server('listCategories', {});
    await walker.see(
      'The tree',
      () => catalogue.tree().toSorted(),
      items.map(({ name }) => name).toSorted(),
    );
    const categoryId = items.find(({ name }) => name === catalogue.selected())?.id;
    await seeProducts(walker, /^Edit /, { ...productQueryOf(walker), categoryId });
  },
};

/** What is left of a change that has failed does not count. */
export const countStoredChanges = ({ device }: Walker): number =>
  device.keys().filter((storageKey) => device.get(storageKey)?.includes('"madeAt"')).length;

export async function seeNothingSpin({ page, see }: Walker): Promise<void> {
  const signs = () =>
    [
      ...page
        .text()
        .matchAll(
          /(Loading|Saving|Sending|Deleting|Placing your order)…|changes? (is|are) waiting/g,
        ),
    ].map(([sign]) => sign);
  await see('The signs of work', signs, []);
  await see(
    'Something is marked busy',
    () => page.isBusy() || Boolean(page.root()?.querySelector('[data-saving=true]')),
    false,
  );
}
