import { describe, expect, test } from 'vitest';
import { hardenedImplementations } from '@/dashboard/implementations';
import { stageFor } from '../../../test/stage';
import { withScreens } from '../scenario';
import { APRON } from '../screens/shop';
import { SANTOS, WRITE_USER } from '../screens/users';

describe.each(hardenedImplementations)('$name', (implementation) => {
  async function setUp() {
    const { driver } = await stageFor(implementation);
    return withScreens(driver);
  }

  test('a new user is stored clean and once, even after an unconfirmed save', async () => {
    const { page, network, profile, users, see } = await setUp();
    await users.openStep({ q: 'zoe', sort: 'age' }).run();
    await page.click('New user', 'link');
    const typed = {
      Name: '\u00a0Zoe\u0308  <b>Ng</b> ',
      Email: ' ＺNG@Example.COM',
      Age: '４２',
      Height: '172,5',
    };
    for (const [label, text] of Object.entries(typed)) await profile.type(label, text);

    network.loseAnswer(/^POST \/users/).start(3);
    await page.click('Save');
    await see('The message', () => page.warns('could not confirm the save'), true);
    await profile.saveAndFinish('/users?q=zoe&sort=age');

    expect(await users.onServer({ q: 'zng@' })).toMatchObject([
      { name: 'Zoë <b>Ng</b>', email: 'zng@example.com', age: 42, height: 172.5, bio: null },
    ]);
    await see('The name is text', () => page.has('link', 'Zoë <b>Ng</b>'), true);
  });

  test('an untouched form follows the server, and leaving a touched one asks first', async () => {
    const { page, profile, users, see, address } = await setUp();
    await profile.openStep().run();
    await users.changeElsewhere(SANTOS, { age: 77 });
    await see('The age', () => profile.value('Age'), '77');

    await profile.type('Bio', 'Unsaved');
    await page.click('Cancel');
    await page.click('Keep editing');
    expect([address(), profile.value('Bio')]).toEqual(['/users/42', 'Unsaved']);
    await page.click('Catalogue', 'link');
    await page.click('Discard changes');
    await see('The address', address, '/catalogue');
  });

  test('a profile that fails to load can be retried, and one that does not exist says so', async () => {
    const { page, network, profile, open, see } = await setUp();
    network.fail(/^GET \/users\/42/).start(3);
    open('/users/42');
    await page.click('Retry');
    await see('The name', () => profile.value('Name'), SANTOS.name);
    open('/users/999');
    await see('The message', () => page.warns('No such user'), true);
    expect(page.has('textbox')).toBe(false);
  });

  test('a category is added once among its siblings', async () => {
    const { page, catalogue, see } = await setUp();
    await catalogue.openStep('Garden').run();
    await page.fill('textbox', 'New category name', ' Bulbs ');
    await page.click('Add category');
    await see('The tree ends with', () => catalogue.tree().slice(-2), ['Garden', 'Bulbs']);
    await see('The box', () => page.value('textbox', 'New category name'), '');
    await page.fill('textbox', 'New category name', 'BULBS');
    await page.click('Add category');
    await see('The message', page.alerts, ['That name is already taken.']);
  });

  test('a product edit keeps its draft through a bad price and a conflict', async () => {
    const { page, catalogue, shop, see, settle } = await setUp();
    await catalogue.openStep().run();
    await page.click(`Edit ${APRON}`);
    await page.fill('textbox', `Price of ${APRON}`, '1,299');
    await page.click('Save');
    await see('The message', () => page.warns('ambiguous'), true);

    await shop.changeProduct(APRON, { stock: 3 });
    await settle();
    await page.fill('textbox', `Price of ${APRON}`, '1,299.00');
    await page.click('Save');
    await see('The message', () => page.warns('has changed to: Apron, $24.00, 3 left'), true);
    await page.click('Save');
    await settle();
    expect(await shop.product(APRON)).toMatchObject({ price: 129_900, stock: 3 });
  });

  test('a slow save leaves the focus where the user has gone', async () => {
    const { page, network, catalogue, see } = await setUp();
    await catalogue.openStep().run();
    const slow = network.holdRequest(/^PATCH/);
    slow.start();
    await page.click(`Edit ${APRON}`);
    await page.click('Save');
    const box = await page.find('textbox', 'New product name');
    slow.release();
    await see('The editor is open', () => page.has('button', 'Save'), false);
    expect(box).toHaveFocus();
  });

  test('a product’s draft outlives its row', async () => {
    const { page, catalogue, shop, see } = await setUp();
    await catalogue.openStep().run();
    await page.click(`Edit ${APRON}`);
    await page.fill('textbox', `Price of ${APRON}`, '25');
    await shop.changeProduct(APRON, { name: 'Zip apron' });
    await see('The row is there', () => page.has('button', `Edit ${APRON}`), false);
    expect(page.value('textbox', `Price of ${APRON}`)).toBe('25');
  });

  test('an unconfirmed new product is saved again with its key, though another was edited', async () => {
    const { page, network, catalogue, server, see, settle } = await setUp();
    await catalogue.openStep().run();
    for (const name of ['Jug', 'Tray']) await catalogue.addToList(name);
    await page.fill('textbox', 'Price of Jug', '5');
    network.loseAnswer(/^POST \/products/).start(3);
    await page.click('Save products');
    await see('The message', () => page.warns('could not confirm'), true);
    await page.fill('textbox', 'Price of Tray', '6');
    await page.click('Save products');
    await settle();
    expect([page.alerts(), (await server('listProducts', {})).total]).toEqual([[], 62]);
  });

  test('a product that is added again is not taken for a repeat of its first save', async () => {
    const { page, catalogue, server, see, settle } = await setUp();
    const findJugs = async () => (await server('listProducts', { query: { q: 'zjug' } })).items;
    async function saveJug() {
      await catalogue.addToList('Zjug');
      await page.fill('textbox', 'Price of Zjug', '5');
      await page.click('Save products');
      await see('It is waiting', () => page.has('textbox', 'Price of Zjug'), false);
      await settle();
    }

    await catalogue.openStep().run();
    // This name is taken, so every save of the list ends in a failure.
    await catalogue.addToList(APRON);
    await page.fill('textbox', `Price of ${APRON}`, '5');
    await saveJug();
    await server('deleteProduct', { params: { id: (await findJugs())[0].id } });
    await saveJug();
    expect(await findJugs()).toHaveLength(1);
  });

  test('a profile save waits behind that user’s status change', async () => {
    const { page, network, profile, users, see, settle } = await setUp();
    await users.openStep().run();
    const slow = network.holdRequest(WRITE_USER);
    slow.start();
    await users.setStatus(SANTOS.name, 'invited');
    await slow.caught();
    await page.click(SANTOS.name, 'link');
    await page.choose('Status', 'invited');
    await profile.type('Age', '77');
    await page.click('Save');
    await settle();
    expect(network.requests(WRITE_USER)).toHaveLength(1);

    slow.release();
    await see('The list is back', () => page.has('button', 'Refresh'), true);
    expect(await profile.stored()).toMatchObject({ status: 'invited', age: 77 });
    expect(page.alerts()).toEqual([]);
  });

  test('a deleted product leaves the list and the cart', async () => {
    const { page, network, catalogue, shop, see } = await setUp();
    await shop.fillCart({ [APRON]: 2 });
    await catalogue.openStep().run();
    network.setFeedFault('muted');
    expect(shop.headerLink()).toBe('Shop 2');
    await page.click(`Delete ${APRON}`);
    await page.click('Confirm delete');
    await see('What is left', () => [page.has('button', `Edit ${APRON}`), shop.headerLink()], [
      false,
      'Shop',
    ]);
  });
});
