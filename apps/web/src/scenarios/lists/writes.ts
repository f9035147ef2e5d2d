import type { Scenario } from '../scenario';
import { step } from '../step';
import { MOREAU, READ_USERS, SANTOS, WRITE_USER } from '../screens/users';

const lastRowDeleted: Scenario = {
  id: 'last-row-deleted',
  title: 'The only row of the last page is deleted',
  why: 'The page number outlives the page. Unless it is checked against the new total, the list says that there are no users while hundreds remain.',
  cause: 'shared',
  stake: 'display',
  steps: ({ page, see, users, server, keep, address }) => [
    step('Someone else deletes nine users, which leaves one on page 24', async () => {
      for (let id = 1; id <= 9; id += 1) await server('deleteUser', { params: { id } });
    }),
    users.openStep({ page: 24 }, 'Open page 24'),
    step('Delete its row', async () => {
      keep('Says that there are no users', () => page.text().includes('No users'), false);
      await page.click(`Delete ${users.names()[0]}`);
      await page.click('Confirm delete');
      await see('The address', address, '/users?page=23');
      await users.seeRows({ page: 23 });
    }).expecting('Page 23 appears, and never an empty list'),
  ],
};

const [FIRST, SECOND] = [SANTOS.name, MOREAU.name];

const statusRollback: Scenario = {
  id: 'status-rollback',
  title: 'Two statuses change, and the first change fails',
  why: 'A change written straight into the list is wiped by the next refetch, though it is still pending. And the usual rollback restores a snapshot from before the failed change, which also undoes the second one.',
  cause: 'rollback',
  stake: 'display',
  recipes: ['take-back-one'],
  steps({ page, network, see, users, settle, keep, prefer }) {
    const firstWrite = new RegExp(`^PATCH /users/${SANTOS.id}$`);
    const slow = network.holdRequest(firstWrite);
    const refetch = network.holdRequest(READ_USERS);
    const statuses = () => [users.statusOf(FIRST), users.statusOf(SECOND)];
    return [
      users.openStep(),
      step(`Suspend ${FIRST}, which is slow`, async () => {
        slow.start();
        network.fail(firstWrite).start();
        await users.setStatus(FIRST, 'suspended');
        await slow.caught();
        await see('The statuses', statuses, ['suspended', 'active']);
      }).expecting('It shows at once'),
      step(`Suspend ${SECOND}`, async () => {
        await users.setStatus(SECOND, 'suspended');
        await settle();
        await see('The statuses', statuses, ['suspended', 'suspended']);
      }).expecting('Both show as suspended'),
      step('Fail the first change, and hold any refetch', async () => {
        keep('The second status', () => users.statusOf(SECOND), 'suspended');
        refetch.start();
        slow.release();
        await see('The failure is reported', () => page.warns(FIRST), true);
        await prefer('Before any refetch', statuses, ['active', 'suspended']);
      }).expecting('The failure is reported, and the second change stays'),
      step('Let any refetch through', async () => {
        refetch.release();
        await users.seeRows();
        await users.seeTiles();
      }).expecting('The rows and the tiles match the server'),
    ];
  },
};

const statusTwice: Scenario = {
  id: 'status-twice',
  title: 'One status changes twice before any answer',
  why: 'Both writes start from the version that was on screen. The first one raises it, so the server refuses the second as a conflict, and the user is told that someone else was there.',
  cause: 'own-write',
  stake: 'data',
  recipes: ['own-writes'],
  steps({ page, see, users, network, keep, settle, record, seeOnScreen }) {
    const slow = network.holdAnswer(WRITE_USER);
    return [
      users.openStep(),
      step(`Suspend ${FIRST}. The answer is slow, and so is the feed`, async () => {
        network.setFeedFault('muted');
        slow.start();
        await users.setStatus(FIRST, 'suspended');
        await slow.caught();
      }),
      step('Choose Invited instead', async () => {
        keep('The errors', page.alerts, []);
        await users.setStatus(FIRST, 'invited');
        await see('The status', () => users.statusOf(FIRST), 'invited');
        // A refusal then always comes in this step, and not by chance in the next.
        await settle();
      }).expecting('It shows at once, with no error'),
      step('Let the answer through', async () => {
        const shown = record(() => users.statusOf(FIRST));
        slow.release();
        await settle();
        await see('The status', () => users.statusOf(FIRST), 'invited');
        await users.seeRows();
        await seeOnScreen('The statuses shown', () => shown, ['invited']);
      }).expecting('Invited stands, on screen and on the server'),
    ];
  },
};

const portal: Scenario = {
  id: 'portal',
  title: 'A Wi-Fi portal answers a deletion',
  why: 'A deletion’s answer has no body to check, so any 200 passes for it. The row goes, and the user is still there.',
  cause: 'shared',
  stake: 'data',
  steps: ({ page, see, users, keep, network }) => [
    users.openStep(),
    step(`Delete ${FIRST}, and answer with a sign-in page`, async () => {
      keep('The row is there', () => users.names().includes(FIRST), true);
      network.portal(/^DELETE /).start();
      await page.click(`Delete ${FIRST}`);
      await page.click('Confirm delete');
      await see(
        'The failure is reported',
        () => page.warns(`confirm the deletion of ${FIRST}`),
        true,
      );
    }).expecting('The row stays, and a message says that it is unconfirmed'),
  ],
};

export const writeScenarios = [lastRowDeleted, statusRollback, statusTwice, portal];
