import type { Scenario } from '../scenario';
import { step } from '../step';
import { APRON, PLACE_ORDER, READ_CART, SHEET, WRITE_LINE } from '../screens/shop';

const doubleCheckout: Scenario = {
  id: 'double-checkout',
  title: 'An order’s answer is lost, and the buyer presses again',
  why: 'A disabled button does nothing about a lost answer. The order exists and has emptied the cart, so a second try under a new key is refused, and the buyer is told that it failed.',
  cause: 'lost-answer',
  stake: 'display',
  recipes: ['safe-retry'],
  steps({ page, network, see, shop, keep, settle, prefer }) {
    const refetch = network.holdRequest(READ_CART);
    return [
      shop.openStep({ [APRON]: 1 }),
      step('Place the order, lose its answer, and hold any read of the cart', async () => {
        keep('Told that the order failed', () => page.warns('not complete your order'), false);
        refetch.start();
        network.loseAnswer(PLACE_ORDER).start(1);
        await page.click('Place order');
        await settle();
        await prefer('It is confirmed by itself', () => [shop.isConfirmed(), page.alerts()], [
          true,
          [],
        ]);
      }).expecting('Nothing says that the order failed'),
      step('Press Place order again', async () => {
        await page.click('Place order');
        await settle();
        refetch.release();
        await shop.seeCart({});
        await see('The orders', shop.orders, [`1 × ${APRON} for $24.00`]);
      }).expecting('There is one order, and nothing says that it failed'),
    ];
  },
};

const checkoutWhilePending: Scenario = {
  id: 'checkout-while-pending',
  title: 'Place order is pressed while a + is still on the way',
  why: 'The checkout overtakes the change, so the server has one item where the buyer saw two. At best it refuses an order that was fine, and at worst it ships the wrong one.',
  cause: 'order',
  stake: 'data',
  recipes: ['ordered-writes'],
  steps({ page, see, shop, network, settle }) {
    const slow = network.holdRequest(WRITE_LINE);
    return [
      shop.openStep({ [APRON]: 1 }),
      step('Press +, which is slow, and then Place order', async () => {
        slow.start();
        await page.click(`Increase ${APRON}`);
        await slow.caught();
        await see('The cart', shop.quantities, { [APRON]: 2 });
        await page.click('Place order');
        await settle();
      }),
      step('Let the + through', async () => {
        slow.release();
        await settle();
        await see('The orders', shop.orders, [`2 × ${APRON} for $48.00`]);
        await shop.seeCart({});
      }).expecting('The order is for the two that were on screen'),
    ];
  },
};

const priceChanged: Scenario = {
  id: 'price-changed',
  title: 'A price rises just before checkout',
  why: 'The server rightly refuses a total that the buyer has not seen. A client that only shows the error keeps the old price on screen, so every further try is refused too.',
  cause: 'refusal',
  stake: 'display',
  steps: ({ page, see, shop, settle, network }) => [
    shop.openStep({ [APRON]: 1 }),
    step(
      'Search for something else, so that only the cart has it. Its price rises to $30.00, unannounced',
      async () => {
        await page.fill('searchbox', 'Search products', 'pan');
        await see('It is listed', () => page.has('button', `Add ${APRON} to cart`), false);
        await settle();
        network.setFeedFault('muted');
        await shop.changeProduct(APRON, { price: 3000 });
      },
    ),
    step('Press Place order', async () => {
      await page.click('Place order');
      await see('The change is reported', () => shop.cart.warns('prices have changed'), true);
      await see('The totals', shop.totals, ['$30.00', '$0.00', '$30.00']);
      await see('The orders', shop.orders, []);
    }).expecting('No order is made, and the new total is shown'),
    step('Press it again', async () => {
      await page.click('Place order');
      await see('The orders', shop.orders, [`1 × ${APRON} for $30.00`]);
    }).expecting('The order is made at the new price'),
  ],
};

const soldOut: Scenario = {
  id: 'sold-out',
  title: 'The stock goes elsewhere just before checkout',
  why: 'Emptying the cart as soon as the button is pressed loses it when the order is refused. A bare "checkout failed" leaves the buyer to guess which line is at fault.',
  cause: 'refusal',
  stake: 'display',
  steps({ page, see, shop, network, keep }) {
    const lines = { [APRON]: 3, [SHEET]: 1 };
    const isMarked = () => shop.cart.alerts().includes(`${APRON} has only 2 left.`);
    return [
      shop.openStep(lines),
      step('The stock drops to 2, unannounced', async () => {
        network.setFeedFault('muted');
        await shop.changeProduct(APRON, { stock: 2 });
      }),
      step('Press Place order', async () => {
        keep('The cart', shop.quantities, lines);
        await page.click('Place order');
        await see(
          'The refusal is reported',
          () => shop.cart.warns(`your order. ${APRON} has only 2`),
          true,
        );
        await see('The line is marked', isMarked, true);
        await see('The orders', shop.orders, []);
      }).expecting('The line says what is left, and the cart is kept'),
    ];
  },
};

const addDuringCheckout: Scenario = {
  id: 'add-during-checkout',
  title: 'A product is added while the order is being placed',
  why: 'The add is worked out from a cart that the checkout is about to empty. The screen then shows the ordered items again, and the next + or − stores that wrong quantity.',
  cause: 'order',
  stake: 'display',
  steps({ page, network, see, shop, settle }) {
    const slow = network.holdRequest(PLACE_ORDER);
    return [
      shop.openStep({ [APRON]: 2 }),
      step('Place the order, which is slow, and try to add another', async () => {
        slow.start();
        await page.click('Place order');
        await slow.caught();
        await settle();
        network.holdRequest(/^POST \/cart\/items/).start();
        page.all('button', `Add ${APRON} to cart`)[0]?.click();
        await settle();
      }),
      step('Let the order through', async () => {
        slow.release();
        await see('The order is confirmed', shop.isConfirmed, true);
        await see(
          'Ordered aprons are still shown',
          () => (shop.quantities()[APRON] ?? 0) > 1,
          false,
        );
        await page.find('button', `Add ${SHEET} to cart`);
      }).expecting('What was ordered leaves the cart'),
    ];
  },
};

export const checkoutScenarios = [
  doubleCheckout,
  checkoutWhilePending,
  priceChanged,
  soldOut,
  addDuringCheckout,
];
