import type { Scenario } from '../scenario';
import { step } from '../step';
import { APRON, SHEET, TIN } from '../screens/shop';

const buy: Scenario = {
  id: 'buy',
  title: 'Fill a cart and order it, on a good network',
  why: 'Nothing goes wrong with the network here. A total that is kept in state must be updated by every path that changes the cart, and the path that is forgotten shows the wrong price.',
  cause: 'none',
  stake: 'display',
  steps: ({ page, see, shop, settle }) => [
    shop.openStep(),
    step('Add three products', async () => {
      for (const name of [APRON, SHEET, TIN]) {
        await page.click(`Add ${name} to cart`);
        await settle();
      }
      await shop.seeCart({ [APRON]: 1, [SHEET]: 1, [TIN]: 1 });
    }).expecting('The cart has one of each'),
    step('Type a quantity of 3, and remove a line', async () => {
      await shop.typeQuantity(SHEET, '3');
      await settle();
      await page.click(`Remove ${TIN}`);
      await shop.seeCart({ [APRON]: 1, [SHEET]: 3 });
      await see('The header', shop.headerLink, 'Shop 4');
    }).expecting('The cart and the header follow'),
    step('Apply " save10 "', async () => {
      await shop.applyCoupon(' save10 ');
      await see('The totals', shop.totals, ['$61.50', '−$6.15', '$55.35']);
    }).expecting('The totals add up'),
    step('Press Place order', async () => {
      await page.click('Place order');
      await see('The order is confirmed', shop.isConfirmed, true);
      await see('The orders', shop.orders, [`1 × ${APRON}, 3 × ${SHEET} for $55.35`]);
      await see('It is in the history', () => page.text().includes(`3 × ${SHEET}`), true);
      await shop.seeCart({});
    }).expecting('The order matches the cart'),
  ],
};

const couponMinimum: Scenario = {
  id: 'coupon-minimum',
  title: 'The cart drops below a coupon’s minimum, and returns',
  why: 'A discount that is stored when the coupon is applied stays when the cart no longer earns it. Dropping the coupon instead makes the buyer type it again.',
  cause: 'shared',
  stake: 'display',
  steps({ page, see, settle, shop }) {
    const givesReason = () => shop.cart.text().includes('Add $16.00 more');
    return [
      shop.openStep({ [APRON]: 2 }),
      step('Apply FIVEOFF, which needs $40.00', async () => {
        await shop.applyCoupon('FIVEOFF');
        await see('The totals', shop.totals, ['$48.00', '−$5.00', '$43.00']);
        await settle();
      }).expecting('The discount is given'),
      step('Take one out', async () => {
        await page.click(`Decrease ${APRON}`);
        await see('The totals', shop.totals, ['$24.00', '$0.00', '$24.00']);
        await see('The reason is given', givesReason, true);
        // The order of writes is other scenarios' subject, so these two must not overlap.
        await settle();
      }).expecting('The discount goes, with the reason'),
      step('Put it back', async () => {
        await page.click(`Increase ${APRON}`);
        await see('The totals', shop.totals, ['$48.00', '−$5.00', '$43.00']);
        await see('The reason is given', givesReason, false);
      }).expecting('The discount returns'),
    ];
  },
};

const typedOverFailure: Scenario = {
  id: 'typed-over-failure',
  title: 'Another coupon is typed before the first one fails',
  why: 'Hiding an error once the user types again is polite. But if they typed before the error came, it is hidden without ever having been seen, and they believe that the coupon is on.',
  cause: 'shared',
  stake: 'data',
  steps({ network, see, shop }) {
    const slow = network.holdRequest(/coupon$/);
    return [
      shop.openStep({ [APRON]: 1 }),
      step('Apply a coupon, which is slow, and start typing another', async () => {
        slow.start();
        network.fail(/coupon$/).start();
        await shop.applyCoupon('SAVE10');
        await slow.caught();
        await shop.cart.fill('textbox', 'Coupon code', 'FIVE');
      }),
      step('Fail the request', async () => {
        slow.release();
        await see('The failure is reported', () => shop.cart.warns('the coupon'), true);
      }).expecting('The failure is reported'),
    ];
  },
};

const feedback: Scenario = {
  id: 'feedback',
  title: 'Feedback fails, and is sent again',
  why: 'With one flag for sending and another for sent, a form can be both, or stay sending for ever after a failure. Clearing the text on submit loses it when the request fails.',
  cause: 'shared',
  stake: 'data',
  steps({ page, see, shop, network, open, keep, server, cartId }) {
    const outage = network.fail(/feedback$/);
    const [box, words] = ['Feedback on order 1', 'Arrived <early>'];
    const isSent = () => page.text().includes('Feedback sent');
    return [
      step('Open the shop with one order in its history', async () => {
        await shop.orderElsewhere({ [APRON]: 1 });
        open('/shop');
        await page.fill('textbox', box, words);
        keep('Sending and sent together', () => isSent() && page.has('button', 'Sending…'), false);
      }),
      step('Send feedback during an outage', async () => {
        outage.start();
        await page.click('Send feedback');
        await see('The failure is reported', () => page.warns('your feedback'), true);
        await see('The text', () => page.value('textbox', box), words);
      }).expecting('The failure is reported, and the text is kept'),
      step('End the outage, and send it again', async () => {
        outage.stop();
        await page.click('Send feedback');
        await see('It is marked as sent', isSent, true);
        const orders = server('listOrders', { params: { cartId: cartId } });
        await see('The stored feedback', async () => (await orders).items[0]?.feedback, words);
      }).expecting('It is stored, and marked as sent'),
    ];
  },
};

export const purchaseScenarios = [buy, couponMinimum, typedOverFailure, feedback];
