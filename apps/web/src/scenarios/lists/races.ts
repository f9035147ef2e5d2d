import type { Scenario } from '../scenario';
import { step } from '../step';

const FIRST_SEARCH = /^GET \/users\?q=mar&/;

const staleSearch: Scenario = {
  id: 'stale-search',
  title: 'A slow search answers after a later one',
  why: 'Answers do not have to arrive in the order that they were asked for. Code that stores whichever comes last shows the results of an old search under the words of the new one.',
  cause: 'late-read',
  stake: 'display',
  isPaging: true,
  steps({ users, network, keep, settle }) {
    const slow = network.holdAnswer(FIRST_SEARCH);
    return [
      users.openStep(),
      step('Search for "mar". Its answer is slow', async () => {
        slow.start();
        await users.search('mar');
        await slow.caught();
      }),
      step('Search for "zoe"', async () => {
        await users.search('zoe');
        await users.seeRows({ q: 'zoe' });
      }).expecting('The rows are those for "zoe"'),
      step('Let the answer for "mar" through', async () => {
        keep('The rows', users.names, users.names());
        slow.release();
        await settle();
      }).expecting('The rows are still those for "zoe"'),
    ];
  },
};

const staleFailure: Scenario = {
  id: 'stale-failure',
  title: 'A request fails after it has been replaced',
  why: 'Guarding against old answers is only half of it, because old failures arrive late too. One shared error flag then reports a problem with a search that nobody is looking at.',
  cause: 'late-read',
  stake: 'display',
  isPaging: true,
  steps({ network, page, users, keep, settle }) {
    const slow = network.holdRequest(FIRST_SEARCH);
    return [
      users.openStep(),
      step('Search for "mar". Its request is slow', async () => {
        slow.start();
        network.fail(FIRST_SEARCH).start();
        await users.search('mar');
        await slow.caught();
      }),
      step('Search for "zoe"', async () => {
        await users.search('zoe');
        await users.seeRows({ q: 'zoe' });
      }).expecting('The rows are those for "zoe"'),
      step('Fail the first request', async () => {
        keep('The errors', page.alerts, []);
        slow.release();
        await settle();
        await users.seeRows({ q: 'zoe' });
      }).expecting('No error appears'),
    ];
  },
};

const fastPaging: Scenario = {
  id: 'fast-paging',
  title: 'Next is pressed twice, and page 3 answers first',
  why: 'Two clicks before a render both read the same page number, so one is lost. If both do count, the answer for page 2 can still arrive last and be shown as page 3.',
  cause: 'late-read',
  stake: 'display',
  isPaging: true,
  steps({ page, see, users, network, address, settle }) {
    const slow = network.holdAnswer(/^GET \/users\?.*page=2&/);
    const seePage = async (number: number) => {
      await see('The address', address, `/users?page=${number}`);
      await see('The indicator', users.indicator, `${number} of 24`);
      await users.seeRows({ page: number });
    };
    return [
      users.openStep(),
      step('Press Next. Page 2 is slow', async () => {
        slow.start();
        await page.click('Next page');
        await slow.caught();
        await users.seeRows();
        await see('Marked busy', page.isBusy, true);
      }).expecting('The old rows stay, marked busy'),
      step('Press Next again', async () => {
        await page.click('Next page');
        await seePage(3);
      }).expecting('Page 3 appears'),
      step('Let page 2 through', async () => {
        slow.release();
        await settle();
        await seePage(3);
      }).expecting('The address, the indicator and the rows stay on page 3'),
      step('Press Next twice before any render', async () => {
        const next = await page.find('button', 'Next page');
        next.click();
        next.click();
        await seePage(5);
      }).expecting('Both presses count'),
    ];
  },
};

const typingKept: Scenario = {
  id: 'typing-kept',
  title: 'An earlier search lands while you are typing',
  why: 'A screen that swaps everything for a spinner unmounts the search box, and the focus goes with it. A box that is filled from the last answer loses the letters typed since.',
  cause: 'shared',
  stake: 'display',
  steps({ page, see, users, network, keep, settle }) {
    const slow = network.holdAnswer(FIRST_SEARCH);
    return [
      users.openStep(),
      step('Type "mar". Its answer is slow', async () => {
        slow.start();
        await users.search('mar');
        await slow.caught();
      }),
      step('Type on, and let the answer through', async () => {
        const box = await page.find('searchbox', 'Search users');
        await users.search('marta ');
        keep('The search box', users.searchText, 'marta ');
        slow.release();
        await users.seeRows({ q: 'marta' });
        await settle();
        await see('The box has the focus', () => document.activeElement === box, true);
      }).expecting('The text and the focus stay'),
    ];
  },
};

export const raceScenarios = [staleSearch, staleFailure, fastPaging, typingKept];
