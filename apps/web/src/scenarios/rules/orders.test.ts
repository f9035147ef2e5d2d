// An order buys the cart that the person saw, and they learn what became of it.
import { describe, expect, test } from 'vitest';
import { hardenedImplementations, implementations } from '@/dashboard/implementations';
import { stageFor } from '../../../test/stage';
import { APRON, PLACE_ORDER, SHEET, shopScreen, TIN, WRITE_LINE } from '../screens/shop';

const BELL = 'Bicycle bell';
const COUPON = /coupon$/;

async function openShop(implementation = hardenedImplementations[0]) {
  const { driver } = await stageFor(implementation);
  const { page, network, see, settle } = driver;
  const shop = shopScreen(driver);
  await shop.openStep({ [APRON]: 2 }).run();

  /** Resolves to the hold, once it has caught the request that `act` makes. */
  async function hold(kind, request, act) {
    const held = network[kind](request);
    held.start();
    await act();
    await held.caught();
    return held;
  }

  return {
    ...driver,
    shop,
    hold,
    order: () => page.click('Place order'),
    /** With `holdAnswer` the server has had it, and with `holdRequest` it has not. */
    async orderAndGoOffline(kind = 'holdAnswer') {
      const held = await hold(kind, PLACE_ORDER, () => page.click('Place order'));
      network.setOffline(true);
      held.release();
      await see('The warning', () => page.warns('could not confirm your order'), true);
    },
    async leaveAndReturn(meanwhile) {
      await page.click('Users', 'link');
      await page.find('link', 'New user');
      await meanwhile?.();
      await settle();
      await page.click(/^Shop/, 'link');
      await page.find('button', 'Place order');
      await settle();
    },
  };
}

// These rules are in sync/, so one implementation shows them for all.
describe('an order that arrives late', () => {
  test('is refused if the cart has been ordered, and filled as it was', async () => {
    const { shop, hold, order, see } = await openShop();
    const frozen = await hold('holdRequest', PLACE_ORDER, order);
    await shop.orderElsewhere({ [TIN]: 1 });
    await shop.fillCart({ [APRON]: 2 });
    frozen.release();
    await see('The refusal', () => shop.cart.warns('not complete your order'), true);
    expect(await shop.orders()).toHaveLength(1);
  });

  test('is refused if the cart has been emptied, and filled as it was', async () => {
    const { shop, server, cartId, hold, order, see } = await openShop();
    const frozen = await hold('holdRequest', PLACE_ORDER, order);
    const { id: productId } = await shop.product(APRON);
    await server('removeCartItem', { params: { cartId, productId } });
    await shop.fillCart({ [APRON]: 2 });
    frozen.release();
    await see('The refusal', () => shop.cart.warns('not complete your order'), true);
    expect(await shop.orders()).toEqual([]);
  });

  test('is refused if the cart was ordered while it waited behind a change', async () => {
    const { page, shop, hold, order, see, settle } = await openShop();
    const frozen = await hold('holdAnswer', WRITE_LINE, () => page.click(`Increase ${APRON}`));
    await order();
    await shop.orderElsewhere({});
    await shop.fillCart({ [APRON]: 3 });
    await settle();
    frozen.release();
    await see('The refusal', () => shop.cart.warns('not complete your order'), true);
    expect(await shop.orders()).toHaveLength(1);
  });
});

describe('after an order’s answer is lost', () => {
  test('new lines are changed as in any cart', async () => {
    const { page, network, shop, orderAndGoOffline } = await openShop();
    await orderAndGoOffline();
    for (const button of [`Add ${TIN} to cart`, `Remove ${TIN}`, `Add ${BELL} to cart`]) {
      await page.click(button);
    }
    await shop.typeQuantity(BELL, '5');
    network.setOffline(false);
    await shop.seeCart({ [BELL]: 5 });
    expect(page.alerts()).toEqual([]);
  });

  test('a new line’s quantity does not bring it back once that has been ordered too', async () => {
    const { page, network, shop, hold, see } = await openShop();
    const add = await hold('holdAnswer', WRITE_LINE, () => page.click(`Add ${BELL} to cart`));
    await shop.typeQuantity(BELL, '5');
    network.setFeedFault('muted');
    await shop.orderElsewhere({});
    add.release();
    await see('The notice', () => page.warns(`cart change for ${BELL}`), true);
    await shop.seeCart({});
  });

  test('the page keeps asking what became of it', async () => {
    const { page, network, shop, order, see } = await openShop();
    const outage = network.loseAnswer(PLACE_ORDER);
    outage.start();
    await order();
    await see('Past two rounds of retries', () => network.requests(PLACE_ORDER).length > 12, true);
    outage.stop();
    await see('The cart', () => [shop.isConfirmed(), page.alerts()], [true, []]);
    expect(await shop.orders()).toHaveLength(1);
  });

  test('one that never arrived is said to have failed, once it no longer can', async () => {
    const { page, network, shop, orderAndGoOffline, see } = await openShop();
    await orderAndGoOffline('holdRequest');
    await page.click(`Add ${SHEET} to cart`);
    network.setOffline(false);
    await see('The news', () => shop.cart.warns('not complete your order'), true);
    await shop.seeCart({ [APRON]: 2, [SHEET]: 1 });
    expect(await shop.orders()).toEqual([]);
  });

  test.each(hardenedImplementations)(
    '$name: the warning outlasts an Add, and gives way to the confirmation',
    async (each) => {
      const { page, network, shop, orderAndGoOffline, see, settle } = await openShop(each);
      await orderAndGoOffline();
      await page.click(`Add ${SHEET} to cart`);
      await settle();
      expect(page.warns('could not confirm your order')).toBe(true);

      network.setOffline(false);
      await see('The cart', () => [shop.isConfirmed(), page.alerts()], [true, []]);
      await shop.seeCart({ [SHEET]: 1 });
      expect(await shop.orders()).toHaveLength(1);
      await page.click(`Increase ${SHEET}`);
      await see('It is still confirmed', shop.isConfirmed, false);
    },
  );
});

describe('an order that is placed while a coupon is on its way', () => {
  test.each(hardenedImplementations)('$name: waits for it', async (each) => {
    const { page, shop, hold, order, keep, see } = await openShop(each);
    keep('The alerts', page.alerts, []);
    const slow = await hold('holdRequest', COUPON, () => shop.applyCoupon('SAVE10'));
    await order();
    await page.click('Users', 'link');
    slow.release();
    await see('The orders', shop.orders, [`2 × ${APRON} for $43.20`]);
  });

  test('is not sent if the coupon is refused', async () => {
    const { network, shop, hold, order, see } = await openShop();
    const slow = await hold('holdRequest', COUPON, () => shop.applyCoupon('NOPE'));
    await order();
    slow.release();
    await see('The refusal', () => shop.cart.warns('not complete your order'), true);
    expect([network.requests(PLACE_ORDER), shop.cart.warns('is unknown')]).toEqual([[], true]);
  });
});

describe.each(implementations)('$name', (implementation) => {
  test('the confirmation goes with the next cart’s first line, whoever adds it', async () => {
    const { page, shop, order, leaveAndReturn, see } = await openShop(implementation);
    await order();
    await shop.seeCart({});
    await leaveAndReturn();
    expect(shop.isConfirmed()).toBe(true);
    await shop.fillCart({ [TIN]: 1 });
    await see('The cart', () => [shop.quantities(), shop.isConfirmed()], [{ [TIN]: 1 }, false]);
    await leaveAndReturn();
    expect(shop.isConfirmed()).toBe(false);

    await page.click(`Remove ${TIN}`);
    await shop.seeCart({});
    await leaveAndReturn();
    expect(shop.isConfirmed()).toBe(false);
  });

  test('a refused order’s message goes when the cart is changed', async () => {
    const { page, network, shop, order, see } = await openShop(implementation);
    network.refuse(PLACE_ORDER).start(1);
    await order();
    await see('The refusal', () => shop.cart.warns('your order'), true);
    await page.click(`Decrease ${APRON}`);
    await shop.seeCart({ [APRON]: 1 });
    expect(page.alerts()).toEqual([]);
  });

  test('a coupon’s refusal is shown once, also if it comes while the shop is left', async () => {
    const { page, shop, hold, leaveAndReturn, see } = await openShop(implementation);
    await shop.applyCoupon('NOPE');
    await see('The message', page.alerts, ['That coupon code is unknown.']);
    await shop.cart.fill('textbox', 'Coupon code', '');
    await leaveAndReturn();
    expect(page.alerts()).toEqual([]);

    const slow = await hold('holdRequest', COUPON, () => shop.applyCoupon('EXPIRED'));
    await leaveAndReturn(slow.release);
    expect(page.alerts()).toEqual(['That coupon has expired.']);
  });
});
