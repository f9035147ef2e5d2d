import type { Scenario } from '../scenario';
import { step } from '../step';
import { catalogueScreen } from '../screens/catalogue';
import { APRON, shopScreen } from '../screens/shop';

const leftBeforeFailure: Scenario = {
  id: 'left-before-failure',
  title: 'A write fails after its screen has been left',
  why: 'A form keeps its error in its own state, and that state goes when the form does. The user has moved on, believing that the change was made, and nothing ever says otherwise.',
  cause: 'refusal',
  stake: 'data',
  steps(driver) {
    const { page, network, see } = driver;
    const writes = /^(PUT|DELETE) /;
    const slow = network.holdRequest(writes);
    return [
      catalogueScreen(driver).openStep(),
      step('Delete a product and apply a coupon, both slow, and move on', async () => {
        slow.start();
        network.fail(writes).start();
        await page.click(`Delete ${APRON}`);
        await page.click('Confirm delete');
        await page.click('Shop', 'link');
        await shopScreen(driver).applyCoupon('SAVE10');
        await page.click('Users', 'link');
        await driver.settle();
      }),
      step('Fail both requests', async () => {
        slow.release();
        await see('The deletion is reported', () => page.warns(`deletion of ${APRON}`), true);
        await see('The coupon is reported', () => page.warns('the coupon'), true);
      }).expecting('Both failures are reported'),
    ];
  },
};

const leftAsItFails: Scenario = {
  id: 'left-as-it-fails',
  title: 'A screen is left in the instant that its write fails',
  why: 'The form is still mounted when the failure arrives, so it sets its own error. But a click is rendered first, and the form goes without ever having shown it.',
  cause: 'shared',
  stake: 'data',
  steps(driver) {
    const { page, see } = driver;
    return [
      catalogueScreen(driver).openStep(),
      step('Delete a product, refuse that, and leave before the next render', async () => {
        const warnings = driver.record(() => page.warns(`deletion of ${APRON}`));
        driver.network.refuse(/^DELETE /).start();
        await page.click(`Delete ${APRON}`);
        await page.click('Confirm delete');
        // Time for the failure to arrive, but none for a render that is not urgent.
        for (let turn = 0; turn < 100; turn += 1) await Promise.resolve();
        await page.click('Users', 'link');
        await see('The failure has been shown', () => warnings.includes(true), true);
      }).expecting('The failure is reported'),
    ];
  },
};

export const lateFailureScenarios = [leftBeforeFailure, leftAsItFails];
