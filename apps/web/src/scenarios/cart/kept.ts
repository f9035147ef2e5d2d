import { DoesNotApply } from '../driver/checks';
import type { Driver } from '../driver/stage';
import type { Scenario } from '../scenario';
import { step } from '../step';
import { APRON, SHEET, shopScreen, WRITE_LINE } from '../screens/shop';

function requireStorage({ device }: Driver): void {
  if (!device.isUsed()) throw new DoesNotApply('It stores no changes on the device.');
}

const reloadPending: Scenario = {
  id: 'reload-pending',
  title: 'The page is reloaded while three clicks are on their way',
  why: 'A queue in memory goes with the page. The clicks were shown, so the buyer has no reason to think that they were never sent.',
  cause: 'leaving',
  stake: 'data',
  recipes: ['kept-writes'],
  steps({ page, see, shop, network, prefer, wouldAsk, reload }) {
    // They never arrive, as happens to requests that have not left a closing page.
    const stalled = network.holdRequest(WRITE_LINE);
    return [
      shop.openStep({ [APRON]: 1 }),
      step('Press + three times on a stalled network, and go to the users', async () => {
        stalled.start();
        for (const quantity of [2, 3, 4]) {
          await page.click(`Increase ${APRON}`);
          await see('The cart', shop.quantities, { [APRON]: quantity });
        }
        await stalled.caught();
        await page.click('Users', 'link');
      }),
      step('Reload, unless the page asks first', async () => {
        await prefer('A prompt before a reload', wouldAsk, false);
        if (wouldAsk()) return;
        await reload();
        await see('The cart on the server', shop.onServer, { [APRON]: 4 });
        await see('The header', shop.headerLink, 'Shop 4');
      }).expecting('It asks, or all three still go out'),
    ];
  },
};

const reloadUnanswered: Scenario = {
  id: 'reload-unanswered',
  title: 'The page is reloaded between an add and its answer',
  why: 'The next page cannot tell whether a stored change has arrived. Sending it under a new idempotency key adds the product twice, and believing the repeat’s answer shows the cart as it was back then.',
  cause: 'leaving',
  stake: 'data',
  recipes: ['kept-writes'],
  steps(driver) {
    const { page, network, shop } = driver;
    const answer = network.holdAnswer(WRITE_LINE);
    const repeat = network.holdAnswer(WRITE_LINE);
    return [
      shop.openStep(),
      step('Add a product, and hold the answer', async () => {
        answer.start();
        await page.click(`Add ${APRON} to cart`);
        await answer.caught();
        requireStorage(driver);
      }),
      step('Another device adds one too. Reload', async () => {
        await shop.fillCart({ [SHEET]: 1 });
        repeat.start();
        await driver.reload();
        await shop.seeCart({ [APRON]: 1, [SHEET]: 1 });
      }).expecting('The cart has both'),
      step('Let the new page’s answers through', async () => {
        driver.keep('The cart', shop.quantities, { [APRON]: 1, [SHEET]: 1 });
        repeat.release();
        await shop.seeCart({ [APRON]: 1, [SHEET]: 1 });
      }).expecting('Each product is in the cart once'),
    ];
  },
};

const twoTabs: Scenario = {
  id: 'two-tabs',
  title: 'Two tabs change one line, and the first is slow',
  why: 'With a queue in each tab, the earlier change can arrive last and win. With one tab elected to send, the others wait for as long as that one is frozen.',
  cause: 'tabs',
  stake: 'data',
  recipes: ['kept-writes'],
  steps({ page, network, see, shop, openTab, settle, prefer }) {
    const slow = network.holdRequest(WRITE_LINE);
    let second = shop;
    return [
      shop.openStep({ [APRON]: 1 }),
      step('Type 5, which is slow, and then 6', async () => {
        slow.start();
        await shop.typeQuantity(APRON, '5');
        await slow.caught();
        await shop.typeQuantity(APRON, '6');
      }),
      step('Open a second tab, and type 3 there', async () => {
        second = shopScreen(await openTab('/shop'));
        await settle();
        await second.typeQuantity(APRON, '3');
        await settle();
        await see('The second tab', second.quantities, { [APRON]: 3 });
        await prefer('The cart on the server', shop.onServer, { [APRON]: 3 });
      }).expecting('It shows at once'),
      step('Let the 5 through', async () => {
        slow.release();
        await shop.seeCart({ [APRON]: 3 });
        await see('The second tab', second.quantities, { [APRON]: 3 });
        await prefer('The errors', page.alerts, []);
      }).expecting('Both tabs and the server end on 3'),
    ];
  },
};

const keptTooLong: Scenario = {
  id: 'kept-too-long',
  title: 'A change has waited on the device for a day',
  why: 'The server forgets an idempotency key after 24 hours. A change that it did get would then count twice, so an old one has to be dropped, and the buyer told.',
  cause: 'leaving',
  stake: 'data',
  recipes: ['kept-writes'],
  steps(driver) {
    const { page, network, device, see, shop } = driver;
    const dayEarlier = (name: string, value: unknown) =>
      name === 'madeAt' ? Number(value) - 24 * 3_600_000 : value;
    return [
      shop.openStep(),
      step('Offline, add a product and close the tab', async () => {
        network.setOffline(true);
        await page.click(`Add ${APRON} to cart`);
        await driver.settle();
        requireStorage(driver);
        driver.closeTab();
      }),
      step('Open the shop a day later', async () => {
        for (const storageKey of device.keys()) {
          device.set(
            storageKey,
            JSON.stringify(JSON.parse(device.get(storageKey) ?? ''), dayEarlier),
          );
        }
        network.setOffline(false);
        const next = await driver.openTab('/shop');
        await see('It is reported', () => next.page.warns(APRON), true);
        await shopScreen(next).seeCart({});
      }).expecting('The change is dropped, and a message says so'),
    ];
  },
};

const storageFull: Scenario = {
  id: 'storage-full',
  title: 'The device has no room for a change',
  why: 'Storage can be full or forbidden. Letting that error through breaks the shop, and swallowing it leaves the page believing that a reload is safe.',
  cause: 'leaving',
  stake: 'data',
  recipes: ['ask-before-unload'],
  steps(driver) {
    const { page, see, shop } = driver;
    const slow = driver.network.holdRequest(WRITE_LINE);
    return [
      shop.openStep({ [APRON]: 1 }),
      step('With storage full, press +, which is slow', async () => {
        driver.device.fill();
        slow.start();
        await page.click(`Increase ${APRON}`);
        await slow.caught();
        requireStorage(driver);
        await see('A prompt before a reload', driver.wouldAsk, true);
      }).expecting('The page would ask before a reload'),
      step('Let it through', async () => {
        slow.release();
        await shop.seeCart({ [APRON]: 2 });
        await see('A prompt before a reload', driver.wouldAsk, false);
      }).expecting('It is stored, and the page would no longer ask'),
    ];
  },
};

export const keptScenarios = [reloadPending, reloadUnanswered, twoTabs, keptTooLong, storageFull];
