import { describe, expect, test } from 'vitest';
import { hardenedImplementations } from '@/dashboard/implementations';
import { stageFor } from '../../../test/stage';
import { catalogueScreen } from '../screens/catalogue';
import { APRON, shopScreen } from '../screens/shop';
import { SANTOS } from '../screens/users';

const pressAll = async (page, ...names) => {
  for (const name of names) await page.click(name);
};

describe.each([
  ['a profile', '/users/42', 'Name', SANTOS.name],
  ['a product’s price', '/catalogue', `Price of ${APRON}`, '24.00'],
  ['a new product', '/catalogue', 'New product name', ''],
  ['a new category', '/catalogue', 'New category name', ''],
  ['feedback', '/shop', 'Feedback on order 1', ''],
  ['a coupon', '/shop', 'Coupon code', ''],
])('%s', (_what, path, name, original) => {
  test('is asked about while it is typed, and only then', async () => {
    const { driver } = await stageFor(hardenedImplementations[0]);
    const { page, open, address, wouldAsk, see } = driver;
    await shopScreen(driver).orderElsewhere({ [APRON]: 1 });
    open(path);
    if (name.startsWith('Price')) await page.click(`Edit ${APRON}`);
    await page.find('textbox', name);
    expect(wouldAsk()).toBe(false);

    await page.fill('textbox', name, '0x');
    expect(wouldAsk()).toBe(true);
    open('/users');
    await see('The question', () => page.warns('unsaved changes'), true);
    expect(address()).toBe(path);

    await page.fill('textbox', name, original);
    await see('The question', () => page.warns('unsaved changes') || wouldAsk(), false);
  });
});

test('drafts survive another category, and another page of orders', async () => {
  const { driver } = await stageFor(hardenedImplementations[0]);
  const { page, see } = driver;
  for (let order = 0; order < 4; order += 1) {
    await shopScreen(driver).orderElsewhere({ [APRON]: 1 });
  }
  await catalogueScreen(driver).openStep().run();
  await page.fill('textbox', 'New category name', 'Bulbs');
  await catalogueScreen(driver).select('Garden');
  expect(page.value('textbox', 'New category name')).toBe('Bulbs');

  await page.click('Shop', 'link');
  await page.click('Discard changes');
  await page.fill('textbox', 'Feedback on order 4', 'Half a thought');
  page.all('button', 'Next page').at(-1).click();
  await page.find('textbox', 'Feedback on order 1');
  page.all('button', 'Previous page').at(-1).click();
  await see('The draft', () => page.value('textbox', 'Feedback on order 4'), 'Half a thought');
});

describe('a write', () => {
  test.each(hardenedImplementations)(
    '$name: a typed quantity is saved when its screen goes, and a reload asks first',
    async (each) => {
      const { driver } = await stageFor(each);
      const shop = shopScreen(driver);
      await shop.openStep({ [APRON]: 1 }).run();
      await driver.page.fill('spinbutton', `Quantity of ${APRON}`, '12');
      expect(driver.wouldAsk()).toBe(true);
      driver.open('/users');
      await driver.see('The server', shop.onServer, { [APRON]: 12 });
    },
  );

  test.each([
    [
      'a user’s deletion',
      '/users',
      ({ page }) => pressAll(page, `Delete ${SANTOS.name}`, 'Confirm delete'),
    ],
    [
      'a category’s deletion',
      '/catalogue?categoryId=6',
      ({ page }) => pressAll(page, 'Delete Cookware', 'Confirm delete'),
    ],
    [
      'a product’s deletion',
      '/catalogue',
      ({ page }) => pressAll(page, `Delete ${APRON}`, 'Confirm delete'),
    ],
    ['a profile', '/users/42', ({ page }) => page.click('Save')],
    ['a coupon', '/shop', (driver) => shopScreen(driver).applyCoupon('SAVE10')],
    ['an order', '/shop', ({ page }) => pressAll(page, `Increase ${APRON}`, 'Place order')],
  ])('a reload asks until %s is answered, even on another screen', async (_what, path, act) => {
    const { driver } = await stageFor(hardenedImplementations[0]);
    await shopScreen(driver).fillCart({ [APRON]: 1 });
    const slow = driver.network.holdRequest(/^(?!GET|PUT \/cart\/items)/);
    slow.start();
    driver.open(path);
    await act(driver);
    await slow.caught();
    driver.open('/nowhere');
    await driver.settle();
    expect([driver.address(), driver.wouldAsk()]).toEqual(['/nowhere', true]);
    slow.release();
    await driver.see('The page would ask', driver.wouldAsk, false);
  });
});
