// The textbook versions show what a bad network does. On a good one, all eight are right.
import { describe, expect, test } from 'vitest';
import { implementations } from '@/dashboard/implementations';
import { stageFor } from '../../../test/stage';
import { withScreens } from '../scenario';
import { APRON, WRITE_LINE } from '../screens/shop';
import { SANTOS, WRITE_USER } from '../screens/users';

describe.each(implementations)('[$id]', (implementation) => {
  async function setUp() {
    const { driver } = await stageFor(implementation);
    return withScreens(driver);
  }

  test('a user who does not exist is not asked for again', async () => {
    const { page, network, users, open, see } = await setUp();
    await users.openStep().run();
    open('/users/999');
    await see('The message', () => page.warns('No such user'), true);
    // Strict Mode makes the first request twice.
    expect(network.requests(/^GET \/users\/999/).length).toBeLessThanOrEqual(2);
  });

  test('Back from another site shows what has changed meanwhile', async () => {
    const { network, users, settle } = await setUp();
    await users.openStep().run();
    await settle();
    network.setFeedFault('muted');
    await users.changeElsewhere(SANTOS, { name: 'Aaliyah Renamed' });
    await settle();
    expect(users.names()).toContain(SANTOS.name);

    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    await users.seeRows();
  });

  test('the Catalogue never shows the rows of the Shop’s search', async () => {
    const { page, network, open, settle } = await setUp();
    open('/shop?q=apron');
    await page.find('button', `Add ${APRON} to cart`);
    await settle();
    const slow = network.holdAnswer(/^GET \/products/);
    slow.start(Infinity);
    await page.click('Catalogue', 'link');
    await page.find('tree', 'Categories');
    expect(page.all('button', /^Edit /)).toEqual([]);
  });

  test('a failure’s notice goes once the change has been made again', async () => {
    const { page, network, users, shop, see } = await setUp();
    async function failThenRepeat(match, change) {
      network.refuse(match).start(1);
      await change();
      await see('The notice', () => page.warns('could not'), true);
      await change();
      await see('The notices', page.alerts, []);
    }
    await users.openStep().run();
    await failThenRepeat(WRITE_USER, () => users.setStatus(SANTOS.name, 'invited'));
    await shop.openStep().run();
    await failThenRepeat(WRITE_LINE, () => page.click(`Add ${APRON} to cart`));
  });

  test('the address lets go of a deleted category, and has it back if that fails', async () => {
    const { page, network, server, catalogue, address, open, see } = await setUp();
    const { items } = await server('listCategories', {});
    const { id, name, parentId } = items.find((each) => each.name === 'Coffee and tea');
    async function remove() {
      await page.click(`Delete ${name}`);
      await page.click('Confirm delete');
    }
    await catalogue.openStep(name).run();

    network.refuse(/^DELETE/).start(1);
    await remove();
    await see('The notice', () => page.warns('could not'), true);
    await see('The address', address, `/catalogue?categoryId=${id}`);

    await remove();
    await see('The address', address, `/catalogue?categoryId=${parentId}`);
    open('/shop?categoryId=999');
    await see('The address of a link', address, '/shop');
  });
});
