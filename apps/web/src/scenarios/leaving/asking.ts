import type { Scenario } from '../scenario';
import { step } from '../step';
import { catalogueScreen } from '../screens/catalogue';
import { APRON } from '../screens/shop';
import { SANTOS, WRITE_USER } from '../screens/users';

const draftLeft: Scenario = {
  id: 'draft-left',
  title: 'A screen is left with a product half edited',
  why: 'A draft lives in its form, and goes with it at the first link. But a guard that stops every change of address also asks when a list turns its page, and is soon clicked away unread.',
  cause: 'shared',
  stake: 'data',
  steps(driver) {
    const { page, see, address } = driver;
    const price = () => page.value('textbox', `Price of ${APRON}`);
    return [
      catalogueScreen(driver).openStep(),
      step('Type a new price, and turn the page', async () => {
        await page.click(`Edit ${APRON}`);
        await page.fill('textbox', `Price of ${APRON}`, '25');
        await page.click('Next page');
        await see('The page has turned', () => address().endsWith('page=2'), true);
        await see('The errors', page.alerts, []);
      }).expecting('The page turns without asking'),
      step('Press Users, and then Keep editing', async () => {
        await page.click('Users', 'link');
        await page.click('Keep editing');
        await see('The draft', price, '25');
      }).expecting('The draft is kept'),
      step('Press Users again, and discard it', async () => {
        await page.click('Users', 'link');
        await page.click('Discard changes');
        await see('The address', address, '/users');
        await see('A prompt before a reload', driver.wouldAsk, false);
      }).expecting('The users open, and the page would no longer ask'),
    ];
  },
};

const reloadUnsent: Scenario = {
  id: 'reload-unsent',
  title: 'The page is about to be reloaded while a status is on its way',
  why: 'An optimistic change looks finished at once. Unless the page asks, a reload drops it, or drops the news that it failed.',
  cause: 'leaving',
  stake: 'data',
  recipes: ['ask-before-unload'],
  steps({ page, see, users, network, address, wouldAsk }) {
    const slow = network.holdRequest(WRITE_USER);
    return [
      users.openStep(),
      step(`Suspend ${SANTOS.name}, which is slow, and go to the catalogue`, async () => {
        slow.start();
        await users.setStatus(SANTOS.name, 'suspended');
        await slow.caught();
        await page.click('Catalogue', 'link');
        await see('The address', address, '/catalogue');
        await see('A prompt before a reload', wouldAsk, true);
      }).expecting('The catalogue opens, but the page would ask before a reload'),
      step('Let the change through', async () => {
        slow.release();
        await see('A prompt before a reload', wouldAsk, false);
      }).expecting('The page would no longer ask'),
    ];
  },
};

export const askingScenarios = [draftLeft, reloadUnsent];
