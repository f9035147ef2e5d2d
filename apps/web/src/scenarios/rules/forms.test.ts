// What a form saves is what the person meant. The views are shared, so one implementation will do,
// except where each has a part in it.
import { describe, expect, test } from 'vitest';
import { hardenedImplementations } from '@/dashboard/implementations';
import { stageFor } from '../../../test/stage';
import { withScreens } from '../scenario';
import { APRON, PLACE_ORDER } from '../screens/shop';
import { SANTOS } from '../screens/users';

async function setUp(implementation = hardenedImplementations[0]) {
  const { driver } = await stageFor(implementation);
  const categories = (await driver.server('listCategories', {})).items;
  return {
    ...withScreens(driver),
    idOf: (category) => categories.find(({ name }) => name === category).id,
    says: (words) => driver.see(words, () => driver.page.text().includes(words), true),
  };
}

test('a new user keeps the typed height, and the list says that they were added', async () => {
  const { page, profile, users, see, says } = await setUp();
  await users.openStep({ role: 'admin' }).run();
  await page.click('New user', 'link');
  const typed = { Name: 'Zed Ng', Email: 'zed@example.com', Age: '40', Height: '70' };
  for (const [label, text] of Object.entries(typed)) await profile.type(label, text);
  await page.choose('Unit', 'in');
  await profile.saveAndFinish('/users?role=admin');
  expect(await users.onServer({ q: 'zed@' })).toMatchObject([{ height: 70, heightUnit: 'in' }]);

  await says('Added Zed Ng.');
  await page.click('Show in the list');
  await see('The rows', users.names, ['Zed Ng']);
});

describe('the catalogue', () => {
  test('each new product keeps its category, and the editor can move it', async () => {
    const { page, catalogue, shop, idOf, see, says } = await setUp();
    const categoryOf = async (name) => (await shop.product(name)).categoryId;
    await catalogue.openStep('Garden').run();
    await catalogue.addToList('Zrake');
    await catalogue.select('Kitchen');
    await catalogue.addToList('Zjug');
    for (const name of ['Zrake', 'Zjug']) await page.fill('textbox', `Price of ${name}`, '5');
    await page.click('Save products');
    await see('It is waiting', () => page.has('button', 'Save products'), false);
    expect([await categoryOf('Zrake'), await categoryOf('Zjug')]).toEqual(
      ['Garden', 'Kitchen'].map(idOf),
    );
    await says('Added Zrake to Garden, Zjug to Kitchen.');

    await catalogue.select('All products');
    await page.click(`Edit ${APRON}`);
    await page.choose(`Category of ${APRON}`, String(idOf('Garden')));
    await page.click('Save');
    await see('The category', () => categoryOf(APRON), idOf('Garden'));
  });

  test('a new product whose category is deleted waits for another', async () => {
    const { page, catalogue, server, idOf, says } = await setUp();
    await catalogue.openStep('Garden').run();
    await catalogue.addToList('Zrake');
    await page.fill('textbox', 'Price of Zrake', '5');
    await server('deleteCategory', { params: { id: idOf('Garden') } });
    await says('A deleted category');
    await page.click('Save products');
    await says('That category does not exist');
    await page.choose('Category of Zrake', String(idOf('Kitchen')));
    await page.click('Save products');
    await says('Added Zrake to Kitchen.');
    expect(page.alerts()).toEqual([]);
  });

  test('a move does not overwrite someone else’s unseen', async () => {
    const { page, catalogue, shop, idOf, says } = await setUp();
    await catalogue.openStep().run();
    await page.click(`Edit ${APRON}`);
    await page.choose(`Category of ${APRON}`, String(idOf('Garden')));
    await shop.changeProduct(APRON, { categoryId: idOf('All products') });
    await page.click('Save');
    await says('35 left, in All products.');
    expect((await shop.product(APRON)).categoryId).toBe(idOf('All products'));
  });

  test('a category that is added under a closed parent is on show', async () => {
    const { page, catalogue, see } = await setUp();
    await catalogue.openStep('Kitchen').run();
    await page.press('tree', 'Categories', 'ArrowLeft');
    await page.fill('textbox', 'New category name', 'Jugs');
    await page.click('Add category');
    await see('It is in the tree', () => catalogue.tree().includes('Jugs'), true);
  });
});

describe('a coupon that is typed but not applied', () => {
  async function orderWithTypedCode() {
    const stage = await setUp();
    await stage.shop.openStep({ [APRON]: 1 }).run();
    await stage.page.fill('textbox', 'Coupon code', 'save10');
    await stage.page.click('Place order');
    await stage.settle();
    expect(stage.network.requests(PLACE_ORDER)).toEqual([]);
    expect(stage.page.warns('“SAVE10” has not been applied')).toBe(true);
    return stage;
  }

  test('can be applied first', async () => {
    const { page, shop, see } = await orderWithTypedCode();
    await page.click('Apply it');
    await see('The total', () => [shop.totals()[2], page.alerts()], ['$21.60', []]);
    await page.click('Place order');
    await see('The orders', shop.orders, [`1 × ${APRON} for $21.60`]);
  });

  test('can be left out', async () => {
    const { page, shop, see } = await orderWithTypedCode();
    await page.click('Order without it');
    await see('The orders', shop.orders, [`1 × ${APRON} for $24.00`]);
    expect([page.value('textbox', 'Coupon code'), page.alerts()]).toEqual(['', []]);
  });
});

describe('feedback', () => {
  async function draftFeedback(implementation?) {
    const stage = await setUp(implementation);
    const { page, server, cartId } = stage;
    await stage.shop.orderElsewhere({ [APRON]: 1 });
    stage.open('/shop');
    await page.fill('textbox', 'Feedback on order 1', 'Mine');
    await stage.settle();
    return {
      ...stage,
      sendElsewhere: (text) =>
        server('sendFeedback', { params: { cartId, id: 1 }, body: { text } }),
      stored: async () => (await server('listOrders', { params: { cartId } })).items[0].feedback,
    };
  }

  test.each(hardenedImplementations)('$name overwrites none that is unseen', async (each) => {
    const { page, network, sendElsewhere, stored, see, settle } = await draftFeedback(each);
    network.setFeedFault('muted');
    for (const [theirs, button] of [
      ['First', 'Send feedback'],
      ['Second', 'Replace it with mine'],
    ]) {
      await sendElsewhere(theirs);
      await page.click(button);
      await see('Theirs is shown', () => page.warns(theirs), true);
      await settle();
      expect(await stored()).toBe(theirs);
    }
    await page.click('Replace it with mine');
    await see('The feedback', stored, 'Mine');
  });

  test('that arrives under a draft is shown, and can be kept', async () => {
    const { page, sendElsewhere, stored, see, says } = await draftFeedback();
    await sendElsewhere('Theirs');
    await see('Theirs is shown', () => page.warns('Theirs'), true);
    await page.click('Send feedback');
    await page.click('Keep it');
    await says('Theirs Feedback sent');
    expect(await stored()).toBe('Theirs');
  });

  test('does not conflict with its own unconfirmed send', async () => {
    const { page, network, stored, see, says } = await draftFeedback();
    network.setFeedFault('muted');
    network.fail(/^GET \/cart\/orders/).start();
    network.loseAnswer(/feedback$/).start(3);
    await page.click('Send feedback');
    await says('could not confirm your feedback');
    await page.fill('textbox', 'Feedback on order 1', 'Mine, reworded');
    await page.click('Send feedback');
    await see('The feedback', stored, 'Mine, reworded');
  });
});

test.each(hardenedImplementations)('$name: Back to a user that one has deleted', async (each) => {
  const { page, profile, record, back, see, settle } = await setUp(each);
  await profile.openStep().run();
  await page.click('Users', 'link');
  await page.click(`Delete ${SANTOS.name}`);
  await page.click('Confirm delete');
  await settle();
  const hasForm = record(() => page.has('textbox', 'Bio'));
  back();
  await see('The message', () => page.warns('No such user'), true);
  expect(hasForm).toEqual([false]);
});
