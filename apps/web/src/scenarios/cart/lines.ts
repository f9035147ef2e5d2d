import type { Scenario } from '../scenario';
import { step } from '../step';
import { APRON, READ_CART, SHEET, WRITE_LINE } from '../screens/shop';

const rapidQuantity: Scenario = {
  id: 'rapid-quantity',
  title: 'Quick clicks on + and −, and the first one is overtaken',
  why: 'Each click sends a request of its own, and the network may deliver them in any order. The server keeps whichever arrives last, and the screen jumps to whichever answers last.',
  cause: 'order',
  stake: 'data',
  recipes: ['ordered-writes'],
  steps({ page, see, shop, network, record, settle, seeOnScreen }) {
    const slow = network.holdRequest(WRITE_LINE);
    let shown: (number | undefined)[] = [];
    return [
      shop.openStep({ [APRON]: 1 }),
      step('Press +. Its request is slow', async () => {
        shown = record(() => shop.quantities()[APRON]);
        slow.start();
        await page.click(`Increase ${APRON}`);
        await slow.caught();
        await see('The cart', shop.quantities, { [APRON]: 2 });
      }),
      step('Press +, + and −', async () => {
        for (const [button, quantity] of [
          ['Increase', 3],
          ['Increase', 4],
          ['Decrease', 3],
        ] as const) {
          await page.click(`${button} ${APRON}`);
          await see('The cart', shop.quantities, { [APRON]: quantity });
        }
        await settle();
      }).expecting('The quantity is 3'),
      step('Let the first request through', async () => {
        // Any that were queued behind it are slow too, so a refetch between two has time to show.
        let held = slow;
        for (let queued = 0; queued < 3; queued += 1) {
          const next = network.holdRequest(WRITE_LINE);
          next.start(1);
          held.release();
          await settle();
          held = next;
        }
        held.release();
        await shop.seeCart({ [APRON]: 3 });
        await seeOnScreen('The quantities shown', () => shown, [1, 2, 3, 4, 3]);
      }).expecting('The quantity stays 3, with no jump'),
    ];
  },
};

const oneOfTwoFails: Scenario = {
  id: 'one-of-two-fails',
  title: 'Two lines are raised, and the first write fails',
  why: 'Restoring the cart from a snapshot takes back the second change along with the first. And the second write answers with a whole cart that lacks the first change, which wipes it while it is still pending.',
  cause: 'rollback',
  stake: 'display',
  recipes: ['take-back-one'],
  steps({ page, network, see, shop, settle, keep, prefer }) {
    const apronWrite = /^PUT \/cart\/items\/15$/;
    const slow = network.holdRequest(apronWrite);
    const refetch = network.holdRequest(READ_CART);
    return [
      shop.openStep({ [APRON]: 1, [SHEET]: 1 }),
      step('Raise both lines, and hold the first write', async () => {
        slow.start();
        network.refuse(apronWrite).start();
        refetch.start();
        await page.click(`Increase ${APRON}`);
        await slow.caught();
        await page.click(`Increase ${SHEET}`);
        await settle();
        await see('The cart', shop.quantities, { [APRON]: 2, [SHEET]: 2 });
      }).expecting('Both show 2'),
      step('Refuse the first write', async () => {
        keep('The second line', () => shop.quantities()[SHEET], 2);
        slow.release();
        await see('The failure is reported', () => page.warns(APRON), true);
        await prefer('Before any refetch', shop.quantities, { [APRON]: 1, [SHEET]: 2 });
        refetch.release();
        await shop.seeCart({ [APRON]: 1, [SHEET]: 2 });
      }).expecting('Only its line goes back, and a message says so'),
    ];
  },
};

const lateFirstRead: Scenario = {
  id: 'late-first-read',
  title: 'A product is added before the cart has loaded',
  why: 'The first read of the cart left the server before the add, so it says that the cart is empty. If it lands afterwards and is believed, the new item vanishes.',
  cause: 'late-read',
  stake: 'display',
  recipes: ['newest-wins'],
  steps({ page, see, shop, network, open, settle, prefer, keep }) {
    const slow = network.holdAnswer(READ_CART);
    const refetch = network.holdRequest(READ_CART);
    return [
      step('Open the shop. The cart is slow to load', async () => {
        slow.start();
        open('/shop');
        await slow.caught();
        refetch.start();
      }),
      step('Add a product meanwhile', async () => {
        await page.click(`Add ${APRON} to cart`);
        await see('The cart on the server', shop.onServer, { [APRON]: 1 });
        await settle();
        await prefer('The cart', shop.quantities, { [APRON]: 1 });
      }).expecting('The server stores it'),
      step('Let the old, empty cart through', async () => {
        if (shop.quantities()[APRON]) keep('The cart', shop.quantities, { [APRON]: 1 });
        slow.release();
        await settle();
        refetch.release();
        await see('The header', shop.headerLink, 'Shop 1');
      }).expecting('The item does not vanish'),
    ];
  },
};

const removeWhilePending: Scenario = {
  id: 'remove-while-pending',
  title: 'A line is removed while its raise is on the way',
  why: 'The removal overtakes the raise, which then arrives and makes the line again. Only sending a cart’s writes in order prevents it.',
  cause: 'order',
  stake: 'data',
  recipes: ['ordered-writes'],
  steps({ page, see, shop, network, settle, record, keep, seeOnScreen }) {
    const slow = network.holdRequest(WRITE_LINE);
    return [
      shop.openStep({ [APRON]: 1 }),
      step('Press +. Its request is slow', async () => {
        slow.start();
        await page.click(`Increase ${APRON}`);
        await slow.caught();
      }),
      step('Remove the line', async () => {
        await page.click(`Remove ${APRON}`);
        await see('The cart', shop.quantities, {});
        await settle();
      }).expecting('It goes at once'),
      step('Let the raise through', async () => {
        const shown = record(shop.quantities);
        keep('The errors', page.alerts, []);
        slow.release();
        await shop.seeCart({});
        await seeOnScreen('The carts shown', () => shown, [{}]);
      }).expecting('The line stays gone'),
    ];
  },
};

const lostResponse: Scenario = {
  id: 'lost-response',
  title: 'An add succeeds, but its answer is lost',
  why: 'The client cannot tell a lost request from a lost answer. Giving up shows a cart that the server does not have, and a plain retry adds the product twice. Only a retry with the same idempotency key is safe.',
  cause: 'lost-answer',
  stake: 'policy',
  recipes: ['safe-retry'],
  steps: ({ shop, keep, page, network }) => [
    shop.openStep(),
    step('Add a product, and lose the answer', async () => {
      keep('The errors', page.alerts, []);
      network.loseAnswer(WRITE_LINE).start(1);
      await page.click(`Add ${APRON} to cart`);
      await shop.seeCart({ [APRON]: 1 });
    }).expecting('It is in the cart once, with no error'),
  ],
};

export const lineScenarios = [
  rapidQuantity,
  oneOfTwoFails,
  lateFirstRead,
  removeWhilePending,
  lostResponse,
];
