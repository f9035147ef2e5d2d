import type { Scenario } from '../scenario';
import { step } from '../step';
import { READ_USERS } from '../screens/users';

const firstLoadFails: Scenario = {
  id: 'first-load-fails',
  title: 'The first load fails, and Retry recovers',
  why: 'Separate flags for loading and for the error allow states that make no sense. Forget to clear one, and the spinner turns beside the error, or the error stays above the rows.',
  cause: 'failed-read',
  stake: 'display',
  isPaging: true,
  steps({ page, see, users, network, open }) {
    const outage = network.fail(READ_USERS);
    return [
      step('Open the list during an outage', async () => {
        outage.start();
        open('/users');
        await see('An error is shown', () => page.warns('Could not load users'), true);
        await see('Marked busy', page.isBusy, false);
      }).expecting('There is an error, and no spinner'),
      step('End the outage, and press Retry', async () => {
        outage.stop();
        await page.click('Retry');
        await users.seeRows();
        await see('The errors', page.alerts, []);
      }).expecting('The rows appear, and the error goes'),
    ];
  },
};

const refreshFails: Scenario = {
  id: 'refresh-fails',
  title: 'A refresh fails, and the rows stay',
  why: 'It is natural to check for an error before checking for data. Then a failed refresh replaces rows that were perfectly usable with an error page.',
  cause: 'failed-read',
  stake: 'display',
  isPaging: true,
  steps({ page, see, users, network, keep, settle }) {
    const outage = network.fail(READ_USERS);
    return [
      users.openStep(),
      step('Refresh during an outage', async () => {
        keep('The rows', users.names, users.names());
        outage.start();
        await page.click('Refresh');
        await see('A notice is shown', () => page.warns('Could not refresh users'), true);
      }).expecting('There is a notice, and the rows stay'),
      step('End the outage, and refresh again', async () => {
        outage.stop();
        await page.click('Refresh');
        await settle();
        await see('The errors', page.alerts, []);
      }).expecting('The notice goes'),
    ];
  },
};

const blip: Scenario = {
  id: 'blip',
  title: 'One request gets a 503',
  why: 'A deployment or a busy proxy can fail one request in an otherwise good minute. Without a retry, each of those becomes an error that the user has to deal with.',
  cause: 'failed-read',
  stake: 'policy',
  recipes: ['safe-retry'],
  steps: ({ page, network, users, keep }) => [
    users.openStep(),
    step('Go to page 2, and fail its request once', async () => {
      keep('The errors', page.alerts, []);
      network.fail(/^GET \/users\?.*page=2&/).start(1);
      await page.click('Next page');
      await users.seeRows({ page: 2 });
    }).expecting('Its rows appear, with no error'),
  ],
};

export const failureScenarios = [firstLoadFails, refreshFails, blip];
