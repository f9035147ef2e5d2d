import { wait } from '@recipes/any/wait';
import { DEFAULT_TIMINGS } from '@/client/timings';
import type { Driver } from '@/scenarios/driver/stage';
import type { Step } from '../../apps/web/src/scenarios/step';
import { profileScreen } from '@/scenarios/screens/profile';
import { APRON, SHEET, shopScreen } from '@/scenarios/screens/shop';
import { MOREAU, SANTOS, usersScreen } from '@/scenarios/screens/users';

/** One visit on a good network, over every screen, at a pace that lets each action come to rest. */
export async function takeJourney(driver: Driver): Promise<void> {
  const { page } = driver;
  const [users, shop, profile] = [usersScreen(driver), shopScreen(driver), profileScreen(driver)];

  const actions: Step['run'][] = [
    () => driver.open('/users'),
    () => page.click('Next page'),
    () => page.click('Next page'),
    () => page.click('Previous page'),
    () => page.click('Previous page'),
    () => users.search('amara'),
    () => users.search(''),
    () => users.setStatus(MOREAU.name, 'invited'),
    () => page.click(SANTOS.name, 'link'),
    () => profile.type('Age', '33').then(() => profile.saveAndFinish()),
    () => page.click('Shop', 'link'),
    () => page.click(`Add ${APRON} to cart`),
    () => page.click(`Add ${SHEET} to cart`),
    () => page.click(`Increase ${APRON}`),
    () => shop.applyCoupon('SAVE10'),
    () =>
      page
        .click('Place order')
        .then(() => driver.see('The order is confirmed', shop.isConfirmed, true)),
    () => page.click('Catalogue', 'link'),
    () => page.click('Kitchen', 'treeitem'),
    () => page.click('Shop', 'link'),
    () => page.click('Users', 'link').then(() => users.seeRows()),
  ];

  for (const act of actions) {
    await act();
    await driver.settle();
    await wait(DEFAULT_TIMINGS.changeDelay + 50);
    await driver.settle();
  }
}
