import type { Scenario } from '../scenario';
import { step } from '../step';
import { catalogueScreen } from '../screens/catalogue';
import { APRON, shopScreen } from '../screens/shop';

const DELETE_CATEGORY = /^DELETE \/categories/;
const COOKWARE = { id: 6, subtree: ['Cookware', 'Baking', 'Pans'] };

const subtreeDelete: Scenario = {
  id: 'subtree-delete',
  title: 'An ancestor of the selected category is deleted',
  why: 'Removing one record from a flat tree leaves its descendants behind as orphans. A selection that holds the category itself, and not its id, goes on showing something that no longer exists.',
  cause: 'cache',
  stake: 'display',
  steps({ page, see, catalogue, server, settle }) {
    const survivors = (names: string[]) => catalogue.tree().filter((name) => names.includes(name));
    return [
      catalogue.openStep('Pans'),
      step('Someone else deletes Cookware', async () => {
        await server('deleteCategory', { params: { id: COOKWARE.id } });
        await see('What is left of it', () => survivors(COOKWARE.subtree), []);
        await see('The selection', catalogue.selected, 'Kitchen');
      }).expecting('The selection moves up to Kitchen'),
      step('Ask to delete Kitchen', async () => {
        await page.click('Delete Kitchen');
        const warning = '5 categories go, and their products move to All products';
        await see('The warning is given', () => page.text().includes(warning), true);
      }).expecting('A warning says what goes with it'),
      step('Confirm', async () => {
        await page.click('Confirm delete');
        await see('The selection', catalogue.selected, 'All products');
        await settle();
        const stored = server('listCategories', {}).then(({ items }) => items.length);
        await see('The number of stored categories', () => stored, 17);
        await see('The number of categories', () => catalogue.tree().length, 17);
      }).expecting('All five go, on screen and on the server'),
    ];
  },
};

const subtreeRollback: Scenario = {
  id: 'subtree-rollback',
  title: 'The deletion of a category fails',
  why: 'Removing a subtree optimistically is easy, and putting it back is not. Its descendants, their places in the tree and the selection all have to return.',
  cause: 'rollback',
  stake: 'display',
  recipes: ['take-back-one'],
  steps({ page, network, see, catalogue, prefer }) {
    const slow = network.holdRequest(DELETE_CATEGORY);
    let before: string[] = [];
    return [
      catalogue.openStep('Cookware'),
      step('Delete Cookware, which is slow', async () => {
        before = catalogue.tree();
        slow.start();
        network.fail(DELETE_CATEGORY).start();
        await page.click('Delete Cookware');
        await page.click('Confirm delete');
        await slow.caught();
        await see(
          'The tree',
          catalogue.tree,
          before.filter((name) => !COOKWARE.subtree.includes(name)),
        );
        await see('The selection', catalogue.selected, 'Kitchen');
      }).expecting('It goes at once'),
      step('Fail the request', async () => {
        const refetch = network.holdRequest(/^GET \/categories/);
        refetch.start();
        slow.release();
        await see('The failure is reported', () => page.warns('Cookware'), true);
        await prefer('Before any refetch', catalogue.tree, before);
        refetch.release();
        await see('The tree', catalogue.tree, before);
        await see('The selection', catalogue.selected, 'Cookware');
      }).expecting('Everything is back in place, and a message says why'),
    ];
  },
};

const uniqueName: Scenario = {
  id: 'unique-name',
  title: 'A new product’s name differs only in case or spacing',
  why: 'Comparing names with === lets "Tea tin" and "tea  tin" both in. The client also knows only the products that it has loaded, so the server has to have the last word.',
  cause: 'shared',
  stake: 'data',
  steps({ page, see, catalogue, server }) {
    const total = async () => (await server('listProducts', {})).total;
    return [
      catalogue.openStep('Writing'),
      step('Add "Tea tin", then "tea  TIN"', async () => {
        await catalogue.addToList('Tea tin');
        await catalogue.addToList('tea  TIN');
        await see('The messages', page.alerts, ['"tea TIN" is already in this list.']);
      }).expecting('The second is refused'),
      step('Add "MOKA pot", which another category has, and save', async () => {
        await catalogue.addToList(' MOKA  pot');
        await page.fill('textbox', 'Price of Tea tin', '12,50');
        await page.fill('textbox', 'Price of MOKA pot', '$30');
        await page.click('Save products');
        await see('The messages', page.alerts, ['That name is already taken.']);
        await see('The number of products', total, 61);
        await see('Tea tin is listed', () => page.text().includes('Tea tin 0 left $12.50'), true);
      }).expecting('Only that one is refused'),
    ];
  },
};

const renameEverywhere: Scenario = {
  id: 'rename-everywhere',
  title: 'A product in the cart is renamed and repriced',
  why: 'The catalogue, the shop and the cart each got their own copy of the product. Saving one of them leaves the cart with the old name, and a total that checkout will refuse.',
  cause: 'cache',
  stake: 'display',
  steps: ({ page, see, shop, network, settle }) => [
    shop.openStep({ [APRON]: 2 }),
    step('With the feed muted, make it "Artist’s apron" at $30', async () => {
      network.setFeedFault('muted');
      await page.click('Catalogue', 'link');
      await page.click(`Edit ${APRON}`);
      await page.fill('textbox', `Name of ${APRON}`, 'Artist’s apron');
      await page.fill('textbox', `Price of ${APRON}`, '$30');
      await page.click('Save');
      await see(
        'The catalogue has it',
        () => page.text().includes('Artist’s apron 35 left $30.00'),
        true,
      );
    }).expecting('The catalogue shows both changes'),
    step('Go back to the shop', async () => {
      await settle();
      await page.click(/^Shop/, 'link');
      await page.find('button', 'Add Artist’s apron to cart');
      await see('The cart', shop.quantities, { 'Artist’s apron': 2 });
      await see('The totals', shop.totals, ['$60.00', '$0.00', '$60.00']);
    }).expecting('The shop and the cart have the new name and price'),
  ],
};

const productTwice: Scenario = {
  id: 'product-twice',
  title: 'A product is saved again before its first save is answered',
  why: 'Both saves start from the same version. Whichever arrives second is refused as someone else’s change, and if that is the later one, the earlier price stands.',
  cause: 'own-write',
  stake: 'data',
  recipes: ['own-writes'],
  steps(driver) {
    const { page, see } = driver;
    const slow = driver.network.holdRequest(/^PATCH \/products/);
    async function savePrice(price: string): Promise<void> {
      await page.click(`Edit ${APRON}`);
      await page.fill('textbox', `Price of ${APRON}`, price);
      await page.click('Save');
    }
    return [
      catalogueScreen(driver).openStep(),
      step('Save $25, which is slow. Close the editor, and save $26', async () => {
        slow.start();
        await savePrice('25');
        await slow.caught();
        await page.click('Cancel');
        await savePrice('26');
        await driver.settle();
      }),
      step('Let the first save through', async () => {
        driver.keep('The errors', page.alerts, []);
        slow.release();
        await driver.settle();
        await see(
          'The stored price',
          async () => (await shopScreen(driver).product(APRON)).price,
          2600,
        );
      }).expecting('$26 stands, with no conflict'),
    ];
  },
};

export const catalogueScenarios = [
  subtreeDelete,
  subtreeRollback,
  uniqueName,
  renameEverywhere,
  productTwice,
];
