import { step, type Scenario } from './scenario';
import { catalogueScreen } from './screens/catalogue';
import { APRON, PLACE_ORDER, SHEET, shopScreen } from './screens/shop';

const leftBeforeFailure: Scenario = {
  id: 'left-before-failure',
  title: 'A write fails after its screen has been left',
  why: 'A form keeps its error in its own state, and that state goes when the form does. The user has moved on, believing that the change was made, and nothing ever says otherwise.',
  steps(driver) {
    const { page, network, see } = driver;
    const writes = /^(PUT|DELETE) /;
    const slow = network.holdRequest(writes);
    return [
      catalogueScreen(driver).openStep(),
      step('Delete a product, apply a coupon and move on. Both are going to fail', async () => {
        slow.start();
        network.fail(writes).start();
        await page.click(`Delete ${APRON}`);
        await page.click('Confirm delete');
        await page.click('Shop', 'link');
        await shopScreen(driver).applyCoupon('SAVE10');
        await page.click('Users', 'link');
        await driver.settle();
      }),
      step('They fail, and both are reported', async () => {
        slow.release();
        await see('The deletion is reported', () => page.warns(`deletion of ${APRON}`), true);
        await see('The coupon is reported', () => page.warns('the coupon'), true);
      }),
    ];
  },
};

const leftAsItFails: Scenario = {
  id: 'left-as-it-fails',
  title: 'A screen is left in the instant that its write fails',
  why: 'The form is still mounted when the failure arrives, so it sets its own error. But a click is rendered first, and the form goes without ever having shown it.',
  steps(driver) {
    const { page, see } = driver;
    return [
      catalogueScreen(driver).openStep(),
      step(
        'Offline, delete a product and leave before the next render. It is reported',
        async () => {
          const warnings = driver.record(() => page.warns(`deletion of ${APRON}`));
          driver.network.setOffline(true);
          await page.click(`Delete ${APRON}`);
          await page.click('Confirm delete');
          // Time for the failure to arrive, but none for a render that is not urgent.
          for (let turn = 0; turn < 100; turn += 1) await Promise.resolve();
          await page.click('Users', 'link');
          await see('The failure has been shown', () => warnings.includes(true), true);
        },
      ),
    ];
  },
};

const typedOverFailure: Scenario = {
  id: 'typed-over-failure',
  title: 'Another coupon is typed before the first one fails',
  why: 'Hiding an error once the user types again is polite. But if they typed before the error came, it is hidden without ever having been seen, and they believe that the coupon is on.',
  steps(driver) {
    const { network, see } = driver;
    const shop = shopScreen(driver);
    const slow = network.holdRequest(/coupon$/);
    return [
      shop.openStep({ [APRON]: 1 }),
      step('Apply a coupon, which is going to fail, and start typing another', async () => {
        slow.start();
        network.fail(/coupon$/).start();
        await shop.applyCoupon('SAVE10');
        await slow.caught();
        await shop.cart.fill('textbox', 'Coupon code', 'FIVE');
      }),
      step('It fails, and that is reported', async () => {
        slow.release();
        await see('The failure is reported', () => shop.cart.warns('the coupon'), true);
      }),
    ];
  },
};

const addDuringCheckout: Scenario = {
  id: 'add-during-checkout',
  title: 'A product is added while the order is being placed',
  why: 'The add is worked out from a cart that the checkout is about to empty. The screen then shows the ordered items again, and the next + or − stores that wrong quantity.',
  steps(driver) {
    const { page, network, see } = driver;
    const shop = shopScreen(driver);
    const slow = network.holdRequest(PLACE_ORDER);
    return [
      shop.openStep({ [APRON]: 2 }),
      step('Place the order, which is slow, and try to add another', async () => {
        slow.start();
        await page.click('Place order');
        await slow.caught();
        network.holdRequest(/^POST \/cart\/items/).start();
        page.all('button', `Add ${APRON} to cart`)[0]?.click();
        await driver.settle();
      }),
      step('The order goes through. What was ordered has left the cart', async () => {
        slow.release();
        await see('The order is confirmed', shop.isConfirmed, true);
        await see(
          'Ordered aprons are still shown',
          () => (shop.quantities()[APRON] ?? 0) > 1,
          false,
        );
        await page.find('button', `Add ${SHEET} to cart`);
      }),
    ];
  },
};

export const walkScenarios = [
  leftBeforeFailure,
  leftAsItFails,
  typedOverFailure,
  addDuringCheckout,
];
