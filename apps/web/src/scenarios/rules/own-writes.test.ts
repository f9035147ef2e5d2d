// Only someone else's change is a conflict.
import { describe, expect, test } from 'vitest';
import { hardenedImplementations } from '@/dashboard/implementations';
import { stageFor } from '../../../test/stage';
import { catalogueScreen } from '../screens/catalogue';
import { profileScreen } from '../screens/profile';
import { APRON, shopScreen } from '../screens/shop';
import { SANTOS, usersScreen, WRITE_USER } from '../screens/users';

// The rule is shared, so only what also depends on a cache is tested on each implementation.
describe('the page’s own writes', () => {
  async function setUp(implementation = hardenedImplementations[0]) {
    const { driver } = await stageFor(implementation);
    const { page, network, see } = driver;

    /** Every try of the next write goes the way of the trap. */
    async function unconfirmed(trap, act) {
      const outage = network[trap](/^(POST|PATCH)/);
      outage.start();
      await act();
      await see('The message', () => page.warns('could not confirm'), true);
      outage.stop();
    }
    return {
      ...driver,
      unconfirmed,
      users: usersScreen(driver),
      profile: profileScreen(driver),
      catalogue: catalogueScreen(driver),
      shop: shopScreen(driver),
    };
  }

  test('a status is changed after an unconfirmed one', async () => {
    const { network, users, profile, unconfirmed, see } = await setUp();
    await users.openStep().run();
    network.holdRequest(/^GET/).start();
    await unconfirmed('loseAnswer', () => users.setStatus(SANTOS.name, 'suspended'));
    await users.setStatus(SANTOS.name, 'invited');
    await see('The stored status', async () => (await profile.stored()).status, 'invited');
  });

  test('a field that is typed back after an unconfirmed save goes back', async () => {
    const { page, profile, unconfirmed } = await setUp();
    await profile.openStep().run();
    await profile.type('Name', 'Mistake');
    await unconfirmed('loseAnswer', () => page.click('Save'));
    await profile.type('Name', SANTOS.name);
    await profile.saveAndFinish();
    expect(await profile.stored()).toMatchObject({ name: SANTOS.name, version: 3 });
  });

  test.each(['loseAnswer', 'fail'])(
    'after %s, someone else’s change is still a conflict',
    async (trap) => {
      const { page, users, profile, unconfirmed, see } = await setUp();
      await profile.openStep().run();
      await profile.type('Bio', 'First');
      await unconfirmed(trap, () => page.click('Save'));
      await users.changeElsewhere(SANTOS, { bio: 'Theirs' });
      await profile.type('Bio', 'Second');
      await page.click('Save');
      await see('The conflict', () => page.has('radio', 'Take theirs: Theirs'), true);
      expect((await profile.stored()).bio).toBe('Theirs');
    },
  );

  test.each(['loseAnswer', 'fail'])(
    'after %s, a new user is edited and made once',
    async (trap) => {
      const { page, open, users, profile, unconfirmed } = await setUp();
      open('/users/new');
      const typed = { Name: 'Zed Quux', Email: 'zed@example.com', Age: '30', Height: '170' };
      for (const [label, text] of Object.entries(typed)) await profile.type(label, text);
      await unconfirmed(trap, () => page.click('Save'));
      await profile.type('Email', 'quux@example.com');
      await profile.saveAndFinish();
      expect(await users.onServer({ q: 'quux' })).toMatchObject([{ email: 'quux@example.com' }]);
    },
  );

  test('a new user is made once, though the repeat of its creation meets a 429', async () => {
    const { page, network, open, users, profile, unconfirmed, see } = await setUp();
    open('/users/new');
    const typed = { Name: 'Zed Quux', Email: 'zed@example.com', Age: '30', Height: '170' };
    for (const [label, text] of Object.entries(typed)) await profile.type(label, text);
    await unconfirmed('loseAnswer', () => page.click('Save'));
    await profile.type('Email', 'quux@example.com');
    network.rateLimit(/^POST \/users$/, 60).start(1);
    await page.click('Save');
    await see('The refusal', () => page.warns('Too many'), true);
    await profile.saveAndFinish();
    expect(await users.onServer({ q: 'quux' })).toMatchObject([{ email: 'quux@example.com' }]);
  });

  test('a new product is repriced after an unconfirmed save', async () => {
    const { page, catalogue, shop, unconfirmed, settle } = await setUp();
    await catalogue.openStep().run();
    await catalogue.addToList('Zjug');
    await page.fill('textbox', 'Price of Zjug', '5');
    await unconfirmed('loseAnswer', () => page.click('Save products'));
    await page.fill('textbox', 'Price of Zjug', '6');
    await page.click('Save products');
    await settle();
    expect([page.alerts(), (await shop.product('Zjug')).price]).toEqual([[], 600]);
  });

  test('a category is retyped after an unconfirmed save', async () => {
    const { page, catalogue, unconfirmed, settle } = await setUp();
    await catalogue.openStep().run();
    await page.fill('textbox', 'New category name', 'Bulbs');
    await unconfirmed('loseAnswer', () => page.click('Add category'));
    await page.fill('textbox', 'New category name', 'Bulbs ');
    await page.click('Add category');
    await settle();
    expect([page.alerts(), page.all('treeitem', 'Bulbs').length]).toEqual([[], 1]);
  });

  test.each(hardenedImplementations)(
    '$name: a product is saved after an unconfirmed save, and after its category is deleted',
    async (each) => {
      const { page, catalogue, shop, server, unconfirmed, settle } = await setUp(each);
      await catalogue.openStep().run();
      await page.click(`Edit ${APRON}`);
      await page.fill('textbox', `Price of ${APRON}`, '25');
      await unconfirmed('loseAnswer', () => page.click('Save'));
      await page.fill('textbox', `Price of ${APRON}`, '26');
      await page.click('Save');
      await settle();
      expect([page.alerts(), (await shop.product(APRON)).price]).toEqual([[], 2600]);

      await page.click(`Edit ${APRON}`);
      await server('deleteCategory', { params: { id: (await shop.product(APRON)).categoryId } });
      await page.fill('textbox', `Price of ${APRON}`, '27');
      await page.click('Save');
      await settle();
      expect([page.alerts(), (await shop.product(APRON)).price]).toEqual([[], 2700]);
    },
  );

  test.each(hardenedImplementations)(
    '$name: an open profile follows a restored database, and saves on it',
    async (each) => {
      const { page, network, users, profile, restoreBackup, see, settle } = await setUp(each);
      await users.openStep().run();
      await users.setStatus(SANTOS.name, 'suspended');
      await page.click(SANTOS.name, 'link');
      await see('The status', () => page.value('combobox', 'Status'), 'suspended');
      await settle();
      await restoreBackup();
      await see('The status', () => page.value('combobox', 'Status'), 'active');
      await profile.type('Bio', 'After');
      await profile.saveAndFinish();
      expect(await profile.stored()).toMatchObject({ status: 'active', bio: 'After', version: 2 });
      expect(network.requests(WRITE_USER)).toHaveLength(2);
    },
  );
});
