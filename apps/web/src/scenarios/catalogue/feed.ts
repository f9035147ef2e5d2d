import { wait } from '@recipes/any/wait';
import { textOf } from '../driver/dom';
import type { Scenario } from '../scenario';
import { step } from '../step';
import { APRON } from '../screens/shop';
import { READ_USERS, SANTOS, WRITE_USER } from '../screens/users';

const changeDuringFirstLoad: Scenario = {
  id: 'change-during-first-load',
  title: 'A change is announced while the list is still loading',
  why: 'The read under way left the server before the change. Skipping the refetch because a read is under way, or letting the old answer land last, leaves the old value on screen for good.',
  cause: 'late-read',
  stake: 'display',
  isPaging: true,
  recipes: ['invalidate-first-fetch'],
  steps({ users, network, open, settle }) {
    const slow = network.holdAnswer(READ_USERS);
    return [
      step('Open the list. Its answer is slow', async () => {
        slow.start();
        open('/users');
        await slow.caught();
      }),
      step(`Someone else suspends ${SANTOS.name}`, async () => {
        await users.changeElsewhere(SANTOS, { status: 'suspended' });
        await settle();
      }),
      step('Let the old answer through', async () => {
        slow.release();
        await settle();
        await users.seeRows();
      }).expecting('She ends up shown as suspended'),
    ];
  },
};

const writeDuringFirstLoad: Scenario = {
  id: 'write-during-first-load',
  title: 'Your own save lands while a list is still loading',
  why: 'The list’s first read left the server before the save. Invalidating a list that has no data yet may start no new read, and the old answer then passes for a fresh one. The rows that stay on show meanwhile are a snapshot, which the save does not reach.',
  cause: 'late-read',
  stake: 'display',
  isPaging: true,
  recipes: ['invalidate-first-fetch'],
  steps({ page, network, see, users, record, settle }) {
    const slowWrite = network.holdRequest(WRITE_USER);
    const slowRead = network.holdAnswer(/^GET \/users\?.*status=suspended/);
    let shown: (string | undefined)[] = [];
    return [
      users.openStep(),
      step(`With the feed muted, suspend ${SANTOS.name}, which is slow`, async () => {
        network.setFeedFault('muted');
        slowWrite.start();
        await users.setStatus(SANTOS.name, 'suspended');
        await slowWrite.caught();
      }),
      step('Show the suspended, hold that answer, and let the change through', async () => {
        slowRead.start();
        await page.choose('Status', 'suspended');
        await slowRead.caught();
        shown = record(() => users.statusOf(SANTOS.name));
        slowWrite.release();
        await settle();
      }),
      step('Let the old answer through', async () => {
        slowRead.release();
        await settle();
        await users.seeRows({ status: 'suspended' });
        await see('Her status', () => users.statusOf(SANTOS.name), 'suspended');
        await see('Her old status came back', () => shown.slice(1).includes('active'), false);
      }).expecting('She ends up in the list, and her old status never came back'),
    ];
  },
};

const changeBurst: Scenario = {
  id: 'change-burst',
  title: '200 changes are announced in a rush',
  why: 'One refetch for each announcement floods the server. Waiting for quiet instead, or restarting the read each time, freezes the screen for as long as the changes keep coming.',
  cause: 'cache',
  stake: 'policy',
  recipes: ['follow-changes'],
  steps({ network, server, users, settle, record, seeSent, prefer }) {
    const slow = network.holdAnswer(READ_USERS);
    const next = network.holdAnswer(READ_USERS);
    const name = () => users.names().find((each) => each.startsWith(SANTOS.name));
    const refetches = () => network.requests(READ_USERS).length - before;
    let before = 0;
    let changes = 0;

    async function rename(): Promise<void> {
      changes += 1;
      await server('updateUser', {
        params: { id: SANTOS.id },
        body: { name: `${SANTOS.name} ${changes}` },
        version: changes,
      });
    }
    return [
      users.openStep(),
      step('Someone else renames a user. Hold the next answer', async () => {
        await settle();
        before = network.requests(READ_USERS).length;
        slow.start();
        await rename();
        await slow.caught();
      }).expecting('The list is read again'),
      step('They rename her 199 times more', async () => {
        for (let count = 0; count < 199; count += 1) {
          await rename();
          // Each arrives in a task of its own, as it would from a real server.
          await wait(0);
        }
        await settle();
      }),
      step('Let the held answer through', async () => {
        const shown = record(name);
        // Unheld, a mock can answer the next read before the slow one has been rendered.
        next.start();
        slow.release();
        await settle();
        next.release();
        await settle();
        await users.seeRows();
        await seeSent(
          'The number of refetches',
          () => (refetches() <= 5 ? 'at most 5' : `${refetches()}`),
          'at most 5',
        );
        await prefer('The names shown', () => shown, [
          SANTOS.name,
          `${SANTOS.name} 1`,
          `${SANTOS.name} 200`,
        ]);
      }).expecting('The screen is up to date after at most five refetches in all'),
    ];
  },
};

const missedChanges: Scenario = {
  id: 'missed-changes',
  title: 'The feed drops, and the data changes meanwhile',
  why: 'A socket that reconnects does not replay what it missed. Unless the client reads everything again, the screen says that it is live while showing old data.',
  cause: 'feed',
  stake: 'display',
  recipes: ['follow-changes'],
  steps({ page, network, see, users, settle }) {
    const status = () => textOf(page.all('status')[0]);
    return [
      users.openStep(),
      step(`Cut the feed. Someone else suspends ${SANTOS.name}`, async () => {
        await settle();
        network.setFeedFault('down');
        await see('The header', status, 'Reconnecting');
        await users.changeElsewhere(SANTOS, { status: 'suspended' });
      }),
      step('Let the feed reconnect', async () => {
        network.setFeedFault('none');
        await see('The header', status, 'Live');
        await users.seeRows();
        await users.seeTiles();
      }).expecting('The screen catches up'),
    ];
  },
};

const restoredDatabase: Scenario = {
  id: 'restored-database',
  title: 'An older database is restored under an open page',
  why: 'Keeping whichever copy has the higher version stops late answers. After a restore it also stops the truth: every answer has a lower version than the page holds, and is thrown away.',
  cause: 'feed',
  stake: 'display',
  recipes: ['follow-changes'],
  steps: ({ page, see, users, shop, restoreBackup, server }) => [
    step('Suspend a user, raise a price, fill the cart, and look at them all', async () => {
      await users.changeElsewhere(SANTOS, { status: 'suspended' });
      await shop.changeProduct(APRON, { price: 3000 });
      await users.openStep().run();
      await shop.openStep({ [APRON]: 2 }).run();
    }),
    step('Restore the backup', async () => {
      await restoreBackup();
      await see('The cart', shop.quantities, {});
      await see('The old price is back', () => page.text().includes(`${APRON} 35 left $24`), true);
    }).expecting('The cart is empty again, and the old price is back'),
    step('Go to the users, and change a status', async () => {
      await page.click('Users', 'link');
      await users.seeRows();
      await users.setStatus(SANTOS.name, 'invited');
      await see(
        'The stored status',
        async () => (await server('getUser', { params: { id: SANTOS.id } })).status,
        'invited',
      );
    }).expecting('The rows are as restored, and the change is stored'),
  ],
};

export const feedScenarios = [
  changeDuringFirstLoad,
  writeDuringFirstLoad,
  changeBurst,
  missedChanges,
  restoredDatabase,
];
