// A message goes when it stops being true, and not before.
import { describe, expect, test } from 'vitest';
import { hardenedImplementations } from '@/dashboard/implementations';
import { stageFor } from '../../../test/stage';
import { withScreens } from '../scenario';
import { APRON, WRITE_LINE } from '../screens/shop';
import { MOREAU, SANTOS, WRITE_USER } from '../screens/users';

async function setUp(implementation = hardenedImplementations[0]) {
  const { driver } = await stageFor(implementation);
  const { page, network, see, settle } = driver;

  async function refuseOnce(request, act) {
    const before = page.alerts().length;
    network.refuse(request).start(1);
    await act();
    await see('The alerts', () => page.alerts().length, before + 1);
    await settle();
  }

  return {
    ...withScreens(driver),
    refuseOnce,
    async expectRepeatToClear(request, act, repeat = act) {
      const before = page.alerts();
      await refuseOnce(request, act);
      await repeat();
      await settle();
      expect(page.alerts()).toEqual(before);
    },
    async remove(name) {
      await page.click(`Delete ${name}`);
      await page.click('Confirm delete');
    },
  };
}

describe.each(hardenedImplementations)('$name', (implementation) => {
  test('repeating a change to a user clears its notice, and no other', async () => {
    const { users, refuseOnce, expectRepeatToClear, remove } = await setUp(implementation);
    await users.openStep().run();
    await refuseOnce(WRITE_USER, () => users.setStatus(MOREAU.name, 'invited'));
    await expectRepeatToClear(WRITE_USER, () => users.setStatus(SANTOS.name, 'invited'));
    await expectRepeatToClear(/^DELETE/, () => remove(SANTOS.name));
  });
});

test('a status that is then saved in the profile clears its notice', async () => {
  const { page, users, profile, expectRepeatToClear } = await setUp();
  await users.openStep().run();
  await expectRepeatToClear(
    WRITE_USER,
    () => users.setStatus(SANTOS.name, 'invited'),
    async () => {
      await page.click(SANTOS.name, 'link');
      await page.choose('Status', 'invited');
      await profile.saveAndFinish();
    },
  );
});

test('repeating a category’s deletion or a cart change clears its notice', async () => {
  const { page, catalogue, expectRepeatToClear, remove } = await setUp();
  await catalogue.openStep('Garden').run();
  await expectRepeatToClear(/^DELETE/, () => remove('Garden'));
  await page.click('Shop', 'link');
  for (const button of [`Add ${APRON} to cart`, `Increase ${APRON}`, `Remove ${APRON}`]) {
    await expectRepeatToClear(WRITE_LINE, () => page.click(button));
  }
});

test('a refusal outlives the success of a change that was queued behind it', async () => {
  const { page, network, shop } = await setUp();
  await shop.openStep().run();
  const slow = network.holdRequest(WRITE_LINE);
  slow.start();
  network.refuse(WRITE_LINE).start(1);
  for (let press = 0; press < 2; press += 1) await page.click(`Add ${APRON} to cart`);
  await slow.caught();
  slow.release();
  await shop.seeCart({ [APRON]: 1 });
  expect(page.warns(`cart change for ${APRON}`)).toBe(true);
});

test.each([
  ['the coupon', '/shop', ({ shop }) => shop.applyCoupon('SAVE10')],
  ['your order', '/shop', ({ page }) => page.click('Place order')],
  ['the save', '/users/42', ({ page }) => page.click('Save')],
  ['the status change', '/users', ({ users }) => users.setStatus(SANTOS.name, 'invited')],
  ['the deletion', '/catalogue', ({ remove }) => remove(APRON)],
  [
    'the new category',
    '/catalogue',
    async ({ page }) => {
      await page.fill('textbox', 'New category name', 'Jugs');
      await page.click('Add category');
    },
  ],
])('after reconnecting, the failure of %s no longer says "offline"', async (what, path, act) => {
  const stage = await setUp();
  const { page, network, shop, open, see, settle } = stage;
  await shop.fillCart({ [APRON]: 1 });
  open(path);
  await settle();
  network.setOffline(true);
  await act(stage);
  await see('The message', () => [page.warns(what), page.warns('You are offline')], [true, true]);
  network.setOffline(false);
  await settle();
  expect([page.warns(what), page.warns('offline')]).toEqual([true, false]);
});

test('an unconfirmed coupon or feedback that turns out to have arrived has no message', async () => {
  const { page, network, shop, see, settle } = await setUp();
  await shop.orderElsewhere({ [APRON]: 1 });
  await shop.openStep({ [APRON]: 1 }).run();
  network.loseAnswer(/(coupon|feedback)$/).start();
  await shop.applyCoupon('SAVE10');
  await page.fill('textbox', 'Feedback on order 1', 'Fine');
  await page.click('Send feedback');
  await settle();
  await see('The page', () => [shop.totals()[2], page.alerts()], ['$21.60', []]);
  expect(page.text()).toContain('Feedback sent');
});

test('a shortage goes when the stock rises', async () => {
  const { page, shop, see } = await setUp();
  await shop.openStep({ [APRON]: 1 }).run();
  await shop.typeQuantity(APRON, '36');
  await see('The message', page.alerts, ['Apron has only 35 left.']);
  await shop.changeProduct(APRON, { stock: 50 });
  await see('The message', page.alerts, []);
});

test('a taken name is not held against another parent', async () => {
  const { page, catalogue, see } = await setUp();
  await catalogue.openStep().run();
  await page.fill('textbox', 'New category name', 'Office');
  await page.click('Add category');
  await see('The message', page.alerts, ['That name is already taken.']);
  await catalogue.select('Kitchen');
  expect(page.alerts()).toEqual([]);
});
