import { DoesNotApply } from '../driver/checks';
import type { Driver } from '../driver/stage';
import type { Scenario } from '../scenario';
import { step } from '../step';
import { APRON, SHEET, TIN, WRITE_LINE } from '../screens/shop';

/** Call it after adding that product offline. */
async function requireQueue({ page, settle }: Driver, product: string): Promise<void> {
  await settle();
  if (page.warns(product)) throw new DoesNotApply('Its change failed offline, and did not wait.');
}

const offlineEdit: Scenario = {
  id: 'offline-edit',
  title: 'The cart is changed while offline',
  why: 'A change that fails offline has to be made again by hand. One that is queued in silence looks saved when it is not. It should stay, say that it is waiting, and go out when the connection returns.',
  cause: 'offline',
  stake: 'policy',
  recipes: ['kept-writes'],
  steps: ({ page, network, see, shop, settle, keep }) => [
    shop.openStep({ [APRON]: 1 }),
    step('Go offline, and press + twice', async () => {
      network.setOffline(true);
      await see('The offline notice', () => page.text().includes('You are offline'), true);
      await page.click(`Increase ${APRON}`);
      await page.click(`Increase ${APRON}`);
      await settle();
      await see('The cart', shop.quantities, { [APRON]: 3 });
      await see('The lines that are waiting', shop.waiting, [APRON]);
    }).expecting('The quantity is 3, marked as waiting'),
    step('Another device adds a product. Reconnect', async () => {
      keep('The aprons', () => shop.quantities()[APRON], 3);
      await shop.fillCart({ [SHEET]: 1 });
      network.setOffline(false);
      await shop.seeCart({ [APRON]: 3, [SHEET]: 1 });
      await see('The lines that are waiting', shop.waiting, []);
    }).expecting('Both changes stand'),
  ],
};

const offlineOrder: Scenario = {
  id: 'offline-order',
  title: 'The connection goes while an order waits behind a change',
  why: 'An order that shares a queue with the cart’s changes waits with them for the connection. It is then placed hours later, when the buyer has long given up on it.',
  cause: 'offline',
  stake: 'policy',
  recipes: ['never-queued'],
  steps(driver) {
    const { page, network, see, shop } = driver;
    const slow = network.holdRequest(WRITE_LINE);
    return [
      shop.openStep({ [APRON]: 1 }),
      step('Press +, which is slow, and then Place order', async () => {
        slow.start();
        await page.click(`Increase ${APRON}`);
        await slow.caught();
        await see('The cart', shop.quantities, { [APRON]: 2 });
        await page.click('Place order');
        await driver.settle();
      }),
      step('Go offline. Add another product, and try a coupon', async () => {
        network.setOffline(true);
        slow.release();
        await see('The order is reported', () => shop.cart.warns('your order'), true);
        await page.click(`Add ${SHEET} to cart`);
        await requireQueue(driver, SHEET);
        await shop.applyCoupon('SAVE10');
        await see('The coupon is reported', () => shop.cart.warns('the coupon'), true);
      }).expecting('The order and the coupon both fail, and say so'),
      step('Reconnect', async () => {
        network.setOffline(false);
        await driver.settle();
        await driver.prefer('The changes have gone out', shop.onServer, { [APRON]: 2, [SHEET]: 1 });
        await see('The discount', () => shop.totals()[1], '$0.00');
        await see('The orders', shop.orders, []);
      }).expecting('Neither the order nor the coupon goes out'),
    ];
  },
};

const refusedLater: Scenario = {
  id: 'refused-later',
  title: 'Products are deleted while cart changes wait offline',
  why: 'A change that has waited can be refused long after the click. Unless it is taken back by name, the product just vanishes from the cart. Unless it is given up, it blocks every change behind it.',
  cause: 'offline',
  stake: 'data',
  recipes: ['kept-writes'],
  steps(driver) {
    const { page, network, see, shop } = driver;
    return [
      shop.openStep(),
      step('Offline, add three products', async () => {
        network.setOffline(true);
        for (const name of [APRON, SHEET, TIN]) {
          await page.click(`Add ${name} to cart`);
          await driver.settle();
        }
        await requireQueue(driver, APRON);
        await see('The cart', shop.quantities, { [APRON]: 1, [SHEET]: 1, [TIN]: 1 });
      }).expecting('All three are in the cart'),
      step('The first sells out, and the second is deleted', async () => {
        await shop.changeProduct(APRON, { stock: 0 });
        await driver.server('deleteProduct', { params: { id: (await shop.product(SHEET)).id } });
      }),
      step('Reconnect', async () => {
        network.setOffline(false);
        await driver.settle();
        await shop.seeCart({ [TIN]: 1 });
        await see('Both are reported', () => page.warns(APRON) && page.warns(SHEET), true);
      }).expecting('Those two are reported by name, and the third is stored'),
    ];
  },
};

export const offlineScenarios = [offlineEdit, offlineOrder, refusedLater];
