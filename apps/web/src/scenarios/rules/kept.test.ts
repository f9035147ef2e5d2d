// The changes that are stored on the device, beyond what the scenarios show.
import { http, HttpResponse } from 'msw';
import { describe, expect, test } from 'vitest';
import { hardenedImplementations } from '@/dashboard/implementations';
import { mockServer } from '../../../test/mock-server';
import { stageFor } from '../../../test/stage';
import { APRON, READ_CART, SHEET, shopScreen, TIN, WRITE_LINE } from '../screens/shop';

/** Format 1, to the letter. Pages have stored this, so it must keep opening. Never edit it. */
const formatOne = (key, position, quantity, isAdd, madeAt = Date.now()) =>
  `{"format":1,"key":"${key}","position":${position},"madeAt":${madeAt},"product":{"id":15,"name":"Apron","categoryId":2,"price":2400,"stock":35,"version":1},"quantity":${quantity},"isAdd":${isAdd}}`;

// The queue is shared, so only what an implementation shows of it is tested on each.
describe('the stored queue', () => {
  async function setUp(implementation = hardenedImplementations[0]) {
    const { driver } = await stageFor(implementation);
    const put = (key, text) => driver.device.set(`state-lab.change.${driver.cartId}.${key}`, text);
    return { ...driver, driver, put, shop: shopScreen(driver) };
  }

  test('format 1 is sent in its order, and what cannot be read is left alone', async () => {
    const { put, open, page, device, shop, see } = await setUp();
    put('last', formatOne('last', 10, 8, true));
    put('first', formatOne('first', 9, 7, false));
    const unreadable = ['{', 'null', '', '{"format":2,"key":"x3"}', formatOne('other', 1, 1, true)];
    for (const [index, text] of unreadable.entries()) put(`x${index}`, text);
    device.set('state-lab.change.another-cart.a', formatOne('a', 1, 1, true));

    open('/catalogue');
    await see('The server', shop.onServer, { [APRON]: 8 });
    await page.click(/^Shop/, 'link');
    await page.click(`Increase ${APRON}`);
    await shop.seeCart({ [APRON]: 9 });
    expect(device.keys().slice(0, -1).map(device.get)).toEqual(unreadable);
    expect(page.alerts()).toEqual([]);
  });

  test.each([
    [22.9, { [APRON]: 1 }],
    [23.1, {}],
    [-48, {}],
  ])('a change that is %d hours old leaves the cart as %j', async (hours, expected) => {
    const { put, open, page, shop, settle } = await setUp();
    put('a', formatOne('a', 1, 1, true, Date.now() - hours * 3_600_000));
    open('/shop');
    await page.find('button', 'Place order');
    await settle();
    await shop.seeCart(expected);
    expect(page.warns(APRON)).toBe(!expected[APRON]);
  });

  test.each([
    ['had arrived is not reported', 1, []],
    ['may have arrived is not said to have failed', 2, [expect.stringContaining('not confirm')]],
  ])('an expired change that %s', async (_what, onServer, alerts) => {
    const { put, open, page, device, shop, see, record } = await setUp();
    await shop.fillCart({ [APRON]: onServer });
    put('a', formatOne('a', 1, 1, true, Date.now() - 25 * 3_600_000));
    const shown = record(page.alerts);
    open('/shop');
    await see('It waits', () => device.keys().map(device.get).join().includes('madeAt'), false);
    await shop.seeCart({ [APRON]: onServer });
    expect(shown.flat()).toEqual(alerts);
  });

  test.each([
    ['quantity', ({ shop }) => shop.typeQuantity(APRON, '4')],
    ['removal', ({ page }) => page.click(`Remove ${APRON}`)],
  ])('a %s that has waited yields to a later one from elsewhere, and says so', async (_, act) => {
    const stage = await setUp();
    const { network, shop, closeTab, openTab, see, settle } = stage;
    await shop.openStep({ [APRON]: 1 }).run();
    network.setOffline(true);
    await act(stage);
    await settle();
    closeTab();
    await shop.fillCart({ [APRON]: 8 });
    network.setOffline(false);
    const next = await openTab('/shop');
    await see('The notice', () => next.page.warns('changed elsewhere, to 9'), true);
    await shopScreen(next).seeCart({ [APRON]: 9 });
  });

  test('a quantity that follows a refused one is not taken for a conflict', async () => {
    const { page, network, shop } = await setUp();
    await shop.openStep({ [APRON]: 1 }).run();
    network.setOffline(true);
    for (const text of ['9', '2', '3']) await shop.typeQuantity(APRON, text);
    await shop.changeProduct(APRON, { stock: 5 });
    network.setOffline(false);
    await shop.seeCart({ [APRON]: 3 });
    expect(page.alerts()).toEqual([expect.stringContaining('only 5 left')]);
  });

  test.each(hardenedImplementations)('$name: a change is stored before it shows', async (each) => {
    const { page, device, network, shop, record, settle } = await setUp(each);
    await shop.openStep({ [APRON]: 1 }).run();
    network.holdRequest(WRITE_LINE).start();
    const seen = record(() => [shop.quantities()[APRON], device.keys().length]);
    await page.click(`Increase ${APRON}`);
    await settle();
    expect(seen).not.toContainEqual([2, 0]);
    expect(seen.at(-1)).toEqual([2, 1]);
  });

  test('each change waits once, and a press that changes nothing makes none', async () => {
    const { page, network, device, shop, settle } = await setUp();
    await shop.openStep({ [APRON]: 1 }).run();
    network.setOffline(true);
    for (const button of ['Decrease', 'Increase', 'Increase']) {
      await page.click(`${button} ${APRON}`);
    }
    await settle();
    expect(shop.cart.text()).toContain('2 changes are waiting');
    expect(device.keys()).toHaveLength(2);
  });

  test('storage that refuses every call breaks nothing', async () => {
    const { device, driver, shop, page, network, wouldAsk, settle } = await setUp();
    for (const name of ['keys', 'get', 'set', 'remove']) {
      device[name] = () => {
        throw new DOMException('Forbidden', 'SecurityError');
      };
    }
    await shop.openStep().run();
    await driver.reload();
    await page.find('button', `Add ${APRON} to cart`);
    network.setOffline(true);
    await page.click(`Add ${APRON} to cart`);
    await settle();
    expect(wouldAsk()).toBe(true);
    network.setOffline(false);
    await shop.seeCart({ [APRON]: 1 });
    expect(wouldAsk()).toBe(false);
  });

  test.each(hardenedImplementations)(
    '$name: a refusal that another tab meets is told here too, and is not sent again',
    async (each) => {
      const { page, network, openTab, shop, see } = await setUp(each);
      await shop.openStep().run();
      const slow = network.holdRequest(WRITE_LINE);
      slow.start();
      await page.click(`Add ${SHEET} to cart`);
      await slow.caught();
      await page.click(`Add ${APRON} to cart`);
      await shop.changeProduct(APRON, { stock: 0 });
      const other = await openTab('/users');
      await see('The other tab', () => other.page.warns(`${APRON} is sold out`), true);

      await shop.changeProduct(APRON, { stock: 5 });
      slow.release();
      await see('This tab', () => page.warns(`${APRON} is sold out`), true);
      await shop.seeCart({ [SHEET]: 1 });
    },
  );

  test.each(hardenedImplementations)(
    '$name: a change that another tab has delivered never shows as undone',
    async (each) => {
      const { page, network, openTab, shop, see, keep, settle } = await setUp(each);
      await shop.openStep({ [APRON]: 1 }).run();
      network.setFeedFault('muted');
      const slow = network.holdAnswer(WRITE_LINE);
      slow.start();
      await page.click(`Increase ${APRON}`);
      await slow.caught();
      await page.click(`Increase ${APRON}`);
      await openTab('/users');
      await see('The server', shop.onServer, { [APRON]: 3 });
      await settle();

      keep('The cart', shop.quantities, { [APRON]: 3 });
      const sent = network.requests(WRITE_LINE).length;
      slow.release();
      await shop.seeCart({ [APRON]: 3 });
      expect(network.requests(WRITE_LINE)).toHaveLength(sent);
    },
  );

  test('a change waits for a server that is away, though the browser is online', async () => {
    const { page, network, shop, see } = await setUp();
    await shop.openStep().run();
    network.setFeedFault('down');
    mockServer.use(http.post('*/items', () => HttpResponse.error()));
    await page.click(`Add ${APRON} to cart`);
    await see(
      'It is tried past the usual retries',
      () => network.requests(WRITE_LINE).length > 4,
      true,
    );
    expect([shop.quantities(), page.alerts()]).toEqual([{ [APRON]: 1 }, []]);

    mockServer.resetHandlers();
    await shop.seeCart({ [APRON]: 1 });
  });

  test('an order is refused if a change before it is', async () => {
    const { page, network, shop, see } = await setUp();
    await shop.openStep({ [TIN]: 1 }).run();
    const slow = network.holdRequest(WRITE_LINE);
    slow.start();
    await page.click(`Add ${APRON} to cart`);
    await slow.caught();
    await page.click('Place order');
    await shop.changeProduct(APRON, { stock: 0 });
    slow.release();
    await see('The message', () => shop.cart.warns('complete your order'), true);
    expect(await shop.orders()).toEqual([]);
  });

  test.each(hardenedImplementations)(
    '$name: a restored change shows before the cart has loaded, and yields to the product’s new price',
    async (each) => {
      const { put, open, network, shop, see } = await setUp(each);
      await shop.changeProduct(APRON, { price: 3000 });
      put('a', formatOne('a', 1, 2, false));
      const slow = [network.holdRequest(READ_CART), network.holdRequest(WRITE_LINE)];
      for (const each of slow) each.start();
      open('/shop');
      await see('The cart', shop.quantities, { [APRON]: 2 });
      for (const each of slow) each.release();
      await see('The total', () => shop.totals()[2], '$60.00');
    },
  );
});
