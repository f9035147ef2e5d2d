// A stored change ends only when the API accepts or refuses it, it is too old, or it is discarded.
import { PROBLEM_TYPE, ProblemError } from '@state-lab/shared';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { hardenedImplementations } from '@/dashboard/implementations';
import { stageFor } from '../../../test/stage';
import { SCENARIO_TIMINGS } from '../driver/stage';
import { portal, rateLimited, unavailable } from '../sandbox/answers';
import { APRON, PLACE_ORDER, READ_CART, SHEET, shopScreen, WRITE_LINE } from '../screens/shop';

const HOUR = 3_600_000;

const problem = (code) => () => {
  const { problem: body } = new ProblemError(code, 'Not now.');
  return Response.json(body, { status: body.status, headers: { 'Content-Type': PROBLEM_TYPE } });
};

async function openShop(implementation, timings = {}, lines = { [APRON]: 2 }) {
  const { driver, sandbox } = await stageFor(implementation, {
    timings: { ...SCENARIO_TIMINGS, ...timings },
  });
  const shop = shopScreen(driver);
  await shop.openStep(lines).run();
  const seeWaiting = (text) => driver.see(text, () => shop.cart.text().includes(text), true);
  return { ...driver, driver, rules: sandbox.network, shop, seeWaiting };
}

// The rule is in sync/, so one implementation shows each kind of delay for all.
describe('a delay', () => {
  const [implementation] = hardenedImplementations;

  test.each([
    ['a 500', problem('internal_error')],
    ['a 408', problem('request_timeout')],
    ['a 429', problem('rate_limited')],
    ['a 401', problem('unauthorized')],
    ['a refusal of the host', problem('forbidden_host')],
    ['a proxy’s 404', () => new Response('Not found', { status: 404 })],
    ['a proxy’s 403', () => Response.json({ error: 'Blocked' }, { status: 403 })],
    ['a portal’s 200', portal],
  ])('%s is one', async (_what, response) => {
    const { page, rules, shop, keep } = await openShop(implementation);
    keep('The errors', page.alerts, []);
    rules.fail(WRITE_LINE, { response, times: 3 });
    await page.click(`Add ${APRON} to cart`);
    await page.click(`Add ${APRON} to cart`);
    await vi.waitFor(async () => expect(await shop.onServer()).toEqual({ [APRON]: 4 }), 10_000);
    await shop.seeCart({ [APRON]: 4 });
  });

  test('a time-out is one, and the request that arrives late counts once', async () => {
    const { page, network, shop, see } = await openShop(implementation, { requestTimeout: 2000 });
    const slow = network.holdAnswer(WRITE_LINE);
    slow.start(1);
    await page.click(`Add ${APRON} to cart`);
    await vi.waitFor(() => expect(network.requests(WRITE_LINE)).toHaveLength(2), 10_000);
    await shop.seeCart({ [APRON]: 3 });
    await see('The errors', page.alerts, []);
  });

  test('a reconnect ends the pause', async () => {
    const { page, network, shop, seeWaiting } = await openShop(implementation, {
      queueDelays: [HOUR],
    });
    network.fail(WRITE_LINE).start(1);
    await page.click(`Increase ${APRON}`);
    await seeWaiting('The server is unavailable');
    network.setFeedFault('down');
    network.setFeedFault('none');
    await shop.seeCart({ [APRON]: 3 });
  });

  test.each([
    ['seconds', () => rateLimited(3600)],
    [
      'a date',
      () =>
        new Response('', {
          status: 503,
          headers: { 'Retry-After': new Date(Date.now() + HOUR).toUTCString() },
        }),
    ],
  ])(
    'Retry-After in %s holds past the pause and a reconnect, but not "Try now"',
    async (_what, response) => {
      const { page, network, rules, shop, settle, seeWaiting } = await openShop(implementation);
      rules.fail(WRITE_LINE, { response, times: 1 });
      await page.click(`Increase ${APRON}`);
      await seeWaiting('1 change is waiting');
      network.setOffline(true);
      network.setOffline(false);
      await seeWaiting('Try now');
      await settle();
      expect(network.requests(WRITE_LINE)).toHaveLength(1);
      await page.click('Try now');
      await shop.seeCart({ [APRON]: 3 });
    },
  );

  test('a blip does not fail the order behind it', async () => {
    const { page, network, rules, shop, see } = await openShop(implementation);
    const slow = network.holdRequest(WRITE_LINE);
    slow.start(1);
    rules.fail(WRITE_LINE, { response: unavailable, times: 1 });
    await page.click(`Increase ${APRON}`);
    await slow.caught();
    await page.click('Place order');
    slow.release();
    await see('The orders', shop.orders, [`3 × ${APRON} for $72.00`]);
  });

  test('a hidden tab retries, and goes on to the writes behind', async () => {
    const { page, network, shop, see } = await openShop(implementation);
    const hidden = vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
    onTestFinished(() => hidden.mockRestore());
    network.fail(WRITE_LINE).start(1);
    network.fail(PLACE_ORDER).start(1);
    await page.click(`Increase ${APRON}`);
    await page.click(`Increase ${APRON}`);
    await page.click('Place order');
    await see('The orders', shop.orders, [`4 × ${APRON} for $96.00`]);
  });
});

describe.each(hardenedImplementations)('$name', (implementation) => {
  test('changes wait through a run of 503s and a reload, while the feed is live', async () => {
    const { page, network, driver, shop, see, seeWaiting } = await openShop(implementation);
    const outage = network.fail(WRITE_LINE);
    outage.start();
    await page.click(`Add ${SHEET} to cart`);
    await page.click(`Increase ${APRON}`);
    await see('Past the usual retries', () => network.requests(WRITE_LINE).length > 3, true);
    await driver.reload();
    await seeWaiting('2 changes are waiting');
    await see('The lines that are waiting', shop.waiting, [APRON, SHEET]);

    outage.stop();
    await see('The server', shop.onServer, { [APRON]: 3, [SHEET]: 1 });
    await shop.seeCart({ [APRON]: 3, [SHEET]: 1 });
    expect(page.alerts()).toEqual([]);
  });

  test('discarding frees the cart in every tab, with no notice', async () => {
    const { page, network, openTab, driver, shop, see, seeWaiting } = await openShop(
      implementation,
      { queueDelays: [HOUR] },
    );
    const outage = network.fail(WRITE_LINE);
    outage.start();
    await page.click(`Increase ${APRON}`);
    await page.click(`Add ${SHEET} to cart`);
    await seeWaiting('2 changes are waiting');
    const other = await openTab('/shop');
    await see('The other tab', shopScreen(other).waiting, [APRON, SHEET]);

    await page.click('Discard them');
    outage.stop();
    await shop.seeCart({ [APRON]: 2 });
    await see('The other tab', shopScreen(other).quantities, { [APRON]: 2 });
    expect([...page.alerts(), ...other.page.alerts()]).toEqual([]);
    await driver.reload();
    await page.click(`Decrease ${APRON}`);
    await shop.seeCart({ [APRON]: 1 });
  });

  test('a + after an unconfirmed order does not bring the items back, and an add is an add', async () => {
    const { page, network, shop, see } = await openShop(implementation);
    network.setFeedFault('muted');
    const unread = network.fail(READ_CART);
    unread.start();
    network.loseAnswer(PLACE_ORDER).start();
    await page.click('Place order');
    await see('The warning', () => page.warns('could not confirm your order'), true);
    network.setOffline(true);
    await page.click(`Increase ${APRON}`);
    await page.click(`Add ${SHEET} to cart`);

    unread.stop();
    network.setOffline(false);
    await see('The news', () => page.warns('Your order went through'), true);
    await shop.seeCart({ [SHEET]: 1 });
  });

  test.each(['Decrease', 'Remove'])(
    '"%s" in a tab that missed the order leaves the next cart alone',
    async (button) => {
      const { page, network, shop, see } = await openShop(implementation, {}, { [APRON]: 3 });
      network.setFeedFault('muted');
      await shop.orderElsewhere({});
      await shop.fillCart({ [APRON]: 1 });
      await page.click(`${button} ${APRON}`);
      await see('The news', () => page.warns('Your order went through'), true);
      await shop.seeCart({ [APRON]: 1 });
      await page.click(`Increase ${APRON}`);
      await shop.seeCart({ [APRON]: 2 });
    },
  );
});
