// The views are shared, so one implementation will do.
import { expect, onTestFinished, test, vi } from 'vitest';
import { getImplementation } from '@/dashboard/implementations';
import { stageFor } from '../../../test/stage';
import { withScreens } from '../scenario';
import { APRON, TIN, WRITE_LINE } from '../screens/shop';
import { SANTOS, WRITE_USER } from '../screens/users';

async function setUp() {
  const { driver } = await stageFor(getImplementation('redux-textbook'));
  return {
    ...withScreens(driver),
    says: (words) => driver.see(words, () => driver.page.text().includes(words), true),
  };
}

const STATUS = `Status of ${SANTOS.name}`;

/** Goes from Active to Suspended as a closed select does, under a filter that Invited would leave. */
async function arrowToSuspended(beforeKeys = () => {}) {
  const stage = await setUp();
  await stage.users.openStep({ status: 'active' }).run();
  await stage.settle();
  beforeKeys();
  for (const status of ['invited', 'suspended']) {
    await stage.page.press('combobox', STATUS, 'ArrowDown');
    await stage.page.choose(STATUS, status);
  }
  return stage;
}

test.each<[string, (stage) => unknown]>([
  ['Enter', ({ page }) => page.press('combobox', STATUS, 'Enter')],
  ['moving on', ({ page }) => page.find('button', 'Refresh')],
  ['leaving the screen', ({ open }) => open('/shop')],
  ['a pause', () => vi.advanceTimersByTime(1500)],
])('a status that is reached by arrow keys is saved once, on %s', async (_, settleOnIt) => {
  onTestFinished(() => void vi.useRealTimers());
  const stage = await arrowToSuspended(() =>
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true }),
  );
  const { network, profile, see, wouldAsk } = stage;
  await see('It would ask before a reload', wouldAsk, true);
  await settleOnIt(stage);
  await see('The stored status', async () => (await profile.stored()).status, 'suspended');
  expect(network.requests(WRITE_USER)).toHaveLength(1);
});

test('Escape takes back a status that is reached by arrow keys', async () => {
  const { page, network, users, see } = await arrowToSuspended();
  await page.press('combobox', STATUS, 'Escape');
  await see('Her status', () => users.statusOf(SANTOS.name), 'active');
  await page.find('button', 'Refresh');
  expect(network.requests(WRITE_USER)).toEqual([]);
});

test('a right-to-left name is isolated in an order, a cart line’s message and a notice', async () => {
  const { page, network, shop, open, says } = await setUp();
  await shop.changeProduct(APRON, { name: 'סינר' });
  await shop.changeProduct(TIN, { name: 'תבנית' });
  await shop.orderElsewhere({ סינר: 2, תבנית: 7 });
  await shop.fillCart({ סינר: 1 });
  open('/shop');
  await says('2 × \u2068סינר\u2069, 7 × \u2068תבנית\u2069');

  await shop.typeQuantity('סינר', '98');
  await says('\u2068סינר\u2069 has only 33 left');
  network.refuse(WRITE_LINE).start();
  await page.click('Increase סינר');
  await says('We could not');
  expect(page.text()).toContain('the cart change for \u2068סינר\u2069.');
});

test('a new product’s name can be corrected once it is refused', async () => {
  const { page, catalogue, shop, see, says } = await setUp();
  await catalogue.openStep('Coffee and tea').run();
  await catalogue.addToList('Moka pot');
  await page.fill('textbox', 'Price of Moka pot', '9');
  await page.click('Save products');
  await see('The refusal', () => page.alerts().length, 1);

  await page.fill('textbox', 'Name of Moka pot', 'Moka pot, large');
  await catalogue.addToList('moka pot, LARGE');
  await says('is already in this list');
  await page.click('Save products');
  await says('Added Moka pot, large to Coffee and tea.');
  expect(await shop.product('Moka pot, large')).toMatchObject({ price: 900 });
});

test('Edit goes to an editor that is open already, and keeps its draft', async () => {
  const { page, catalogue, see } = await setUp();
  await catalogue.openStep().run();
  await page.click(`Edit ${APRON}`);
  await page.fill('textbox', `Price of ${APRON}`, '5');
  await page.click(`Edit ${APRON}`);
  await see('The focus', () => document.activeElement.ariaLabel, `Name of ${APRON}`);
  expect(page.value('textbox', `Price of ${APRON}`)).toBe('5');
});

test.each([
  [272, 107],
  [50, 20],
])('%d cm converts to a height that can be saved', async (height, inches) => {
  const { page, users, profile } = await setUp();
  await users.changeElsewhere(SANTOS, { height, heightUnit: 'cm' });
  await profile.openStep().run();
  await page.choose('Unit', 'in');
  await profile.saveAndFinish();
  expect(await profile.stored()).toMatchObject({ height: inches, heightUnit: 'in' });
});

test.each([SANTOS.name, 'New user'])('after saving %s, the first Back goes back', async (link) => {
  const { page, shop, profile, address, back, see, settle } = await setUp();
  await shop.openStep().run();
  await page.click('Users', 'link');
  await page.click(link, 'link');
  const typed = { Name: 'Ada', Email: 'ada@example.org', Age: '36', Height: '60' };
  for (const [label, text] of Object.entries(typed)) await profile.type(label, text);
  await profile.saveAndFinish();
  await settle();
  expect(page.text().includes('Added Ada.')).toBe(link === 'New user');
  back();
  await see('The address', address, '/shop');
});
