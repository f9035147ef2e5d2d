import type { Scenario } from '../scenario';
import { step } from '../step';
import { READ_USERS } from '../screens/users';

const browse: Scenario = {
  id: 'browse',
  title: 'Filter, sort and page on a good network',
  why: 'Nothing goes wrong with the network here. The server decides which rows belong on a page and in what order, so a client that sorts or filters them again ends up disagreeing with it.',
  cause: 'none',
  stake: 'display',
  isPaging: true,
  steps: ({ page, users }) => [
    users.openStep(),
    step('Filter by the role of viewer', async () => {
      await page.choose('Role', 'viewer');
      await users.seeRows({ role: 'viewer' });
    }).expecting('The rows are the server’s, here and at each later step'),
    step('Sort by age, oldest first', async () => {
      await page.click('Age');
      await users.seeRows({ role: 'viewer', sort: 'age' });
      await page.click('Age');
      await users.seeRows({ role: 'viewer', sort: 'age', order: 'desc' });
    }),
    step('Go to the next page', async () => {
      await page.click('Next page');
      await users.seeRows({ role: 'viewer', sort: 'age', order: 'desc', page: 2 });
    }),
    step('Choose 25 rows a page', async () => {
      await page.choose('Rows per page', '25');
      await users.seeRows({ role: 'viewer', sort: 'age', order: 'desc', pageSize: 25 });
      await users.seeTiles();
    }),
  ],
};

const filterResetsPage: Scenario = {
  id: 'filter-resets-page',
  title: 'A new filter, sort or size returns to page 1',
  why: 'When the page and the filter are separate pieces of state, an effect resets the page one render too late. In between, a request goes out for page 3 of the new filter, which may not exist.',
  cause: 'shared',
  stake: 'display',
  steps({ page, network, users, settle, seeSent }) {
    const changes = [
      ['the filter', () => page.choose('Status', 'active'), { status: 'active' }],
      ['the sort', () => page.click('Email'), { status: 'active', sort: 'email' }],
      [
        'the size',
        () => page.choose('Rows per page', '5'),
        { status: 'active', sort: 'email', pageSize: 5 },
      ],
    ] as const;
    return [
      users.openStep(),
      ...changes.map(([what, change, query]) =>
        step(`On page 3, change ${what}`, async () => {
          await page.click('Page 3');
          await settle();
          const before = network.requests(READ_USERS).length;
          await change();
          await users.seeRows(query);
          const wrongPages = () =>
            network
              .requests(READ_USERS)
              .slice(before)
              .filter((label) => /page=3/.test(label));
          await seeSent('Requests for the old page', wrongPages, []);
        }).expecting('Only page 1 is asked for'),
      ),
    ];
  },
};

const deepLink: Scenario = {
  id: 'deep-link',
  title: 'A link opens the list as it was shared',
  why: 'Code that resets the page whenever the search changes also does so on the first render, and loses the link. And a URL is input like any other: its page can be past the end, or not a number.',
  cause: 'shared',
  stake: 'display',
  steps: ({ open, see, users, settle, address }) => [
    users.openStep({ q: 'an', sort: 'age', page: 2 }, 'Open page 2 of a sorted search'),
    step('Wait for the page to come to rest', async () => {
      await settle();
      await see('The address', address, '/users?q=an&sort=age&page=2');
      await see('The search box', users.searchText, 'an');
    }).expecting('The address and the search box are as in the link'),
    step('Open page 999', async () => {
      open('/users?page=999');
      await users.seeRows({ page: 24 });
      await see('The address', address, '/users?page=24');
    }).expecting('The last page appears'),
    step('Open page "abc"', async () => {
      open('/users?page=abc');
      await users.seeRows();
      await see('The indicator', users.indicator, '1 of 24');
    }).expecting('Page 1 appears'),
  ],
};

const backForward: Scenario = {
  id: 'back-forward',
  title: 'Back and Forward keep the box, the URL and the rows together',
  why: 'A query that is copied from the URL into state stops following the URL. Back then changes the address and nothing else, or the search box writes its old text over it again.',
  cause: 'shared',
  stake: 'display',
  steps({ page, see, users, settle, address, back, forward }) {
    const after = (
      caption: string,
      act: () => void | Promise<void>,
      expected: string,
      query: { q?: string; page?: number },
    ) =>
      step(caption, async () => {
        await act();
        await users.seeRows(query);
        await settle();
        await see('The address', address, expected);
        await see('The search box', users.searchText, query.q ?? '');
      }).expecting(`The address is ${expected}, and the search box and the rows match it`);
    return [
      users.openStep(),
      after('Search for "an"', () => users.search('an'), '/users?q=an', { q: 'an' }),
      after('Go to page 2', () => page.click('Next page'), '/users?q=an&page=2', {
        q: 'an',
        page: 2,
      }),
      after('Press Back', back, '/users?q=an', { q: 'an' }),
      after('Press Back again', back, '/users', {}),
      after('Press Forward', forward, '/users?q=an', { q: 'an' }),
    ];
  },
};

const backWhileTyping: Scenario = {
  id: 'back-while-typing',
  title: 'Back is pressed before a typed search has gone out',
  why: 'The search waits for a pause in the typing, and its timer knows nothing of navigation. It fires after Back, and takes the user forward again.',
  cause: 'shared',
  stake: 'display',
  steps: ({ see, users, page, back, settle, address }) => [
    users.openStep(),
    step('Go to page 2', async () => {
      await page.click('Next page');
      await users.seeRows({ page: 2 });
    }),
    step('Type "an", and press Back at once', async () => {
      await users.search('an');
      back();
      await settle();
      await see('The address', address, '/users');
      await see('The search box', users.searchText, '');
    }).expecting('The search is dropped'),
  ],
};

const revisit: Scenario = {
  id: 'revisit',
  title: 'A page that was seen before appears at once',
  why: 'State that holds only the latest answer forgets every other page. Going back one page then waits for the network, to show what was on screen a moment ago.',
  cause: 'cache',
  stake: 'policy',
  isPaging: true,
  steps: ({ page, network, users }) => [
    users.openStep(),
    step('Go to page 2', async () => {
      await page.click('Next page');
      await users.seeRows({ page: 2 });
    }),
    step('Stall the network, and go back to page 1', async () => {
      network.holdRequest(READ_USERS).start();
      await page.click('Previous page');
      await users.seeRows();
    }).expecting('Its rows appear at once'),
  ],
};

export const navigationScenarios = [
  browse,
  filterResetsPage,
  deepLink,
  backForward,
  backWhileTyping,
  revisit,
];
