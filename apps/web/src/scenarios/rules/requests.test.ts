// Rules that hold for every read and write, and that no single scenario shows.
import { describe, expect, test } from 'vitest';
import { hardenedImplementations } from '@/dashboard/implementations';
import { stageFor } from '../../../test/stage';
import { SCENARIO_TIMINGS } from '../driver/stage';
import { READ_USERS, usersScreen, WRITE_USER } from '../screens/users';

const NAME = 'Aaliyah Santos';

describe.each(hardenedImplementations)('$name', (implementation) => {
  async function openUsers(query = {}, timings = {}) {
    const { driver } = await stageFor(implementation, {
      timings: { ...SCENARIO_TIMINGS, ...timings },
    });
    const users = usersScreen(driver);
    await users.openStep(query).run();
    await driver.settle();
    return { ...driver, users };
  }

  test.each([
    [3_600_000, 1],
    [0, 2],
  ])('with pages fresh for %i ms, a revisit makes request number %i', async (staleAfter, count) => {
    const { page, network, users, settle } = await openUsers({}, { staleAfter });
    await page.click('Next page');
    await users.seeRows({ page: 2 });
    await page.click('Previous page');
    await settle();
    expect(network.requests(/page=1&/)).toHaveLength(count);
  });

  test('a row that is deleted while the next page loads goes at once', async () => {
    const { page, network, users, see } = await openUsers();
    const [write, read] = [network.holdRequest(/^DELETE/), network.holdAnswer(READ_USERS)];
    for (const each of [write, read]) each.start();
    await page.click(`Delete ${NAME}`);
    await page.click('Confirm delete');
    await page.click('Next page');
    await read.caught();
    write.release();
    await see('The row', () => users.names().includes(NAME), false);
  });

  test('the cache is bounded', async () => {
    const { open, network, users, settle } = await openUsers({ pageSize: 1 });
    for (const page of [...Array.from({ length: 24 }, (_, index) => index + 2), 20, 1]) {
      open(`/users?pageSize=1&page=${page}`);
      await users.seeRows({ pageSize: 1, page });
    }
    await settle();
    expect([network.requests(/page=1&/).length, network.requests(/page=20&/).length]).toEqual([
      2, 1,
    ]);
  });

  test('a write is tried three times, and then cannot be confirmed', async () => {
    const { page, network, users, see } = await openUsers();
    network.fail(WRITE_USER).start();
    await users.setStatus(NAME, 'invited');
    await see('The notice', () => page.warns('could not confirm'), true);
    expect(network.requests(WRITE_USER)).toHaveLength(3);
  });

  test.each([
    ['a status', WRITE_USER, ({ users }) => users.setStatus(NAME, 'invited')],
    [
      'a deletion',
      /^DELETE/,
      ({ page }) => page.click(`Delete ${NAME}`).then(() => page.click('Confirm delete')),
    ],
  ])('the notice of %s goes once a refetch shows that it arrived', async (_what, write, act) => {
    // Under this filter the row leaves the list either way.
    const driver = await openUsers({ status: 'active' });
    const refetch = driver.network.holdRequest(READ_USERS);
    refetch.start();
    driver.network.loseAnswer(write).start();
    await act(driver);
    await driver.see('The notice', () => driver.page.warns('could not confirm'), true);
    await refetch.caught();
    refetch.release();
    await driver.see('The notices', driver.page.alerts, []);
  });

  test('a save that is told to retry after a while waits, and then goes through', async () => {
    const { page, network, users, keep, see, server } = await openUsers();
    keep('The errors', page.alerts, []);
    network.rateLimit(WRITE_USER, 0.2).start(1);
    await users.setStatus(NAME, 'invited');
    await see(
      'The status',
      async () => (await server('getUser', { params: { id: 42 } })).status,
      'invited',
    );
  });

  test('there is one notice for each subject, however many failures and subjects', async () => {
    const { page, network, users, see, settle } = await openUsers();
    network.fail(WRITE_USER).start();
    await users.setStatus(NAME, 'invited');
    await users.changeElsewhere({ id: 42 }, { name: `${NAME} Jr` });
    await see('Her new name', () => users.names().includes(`${NAME} Jr`), true);
    for (const name of [...users.names(), ...users.names()]) {
      await users.setStatus(name, 'suspended');
    }
    await settle();
    expect(page.alerts()).toHaveLength(10);
  });

  test('the focus goes to the next row when its own leaves the list', async () => {
    const { page, users, see } = await openUsers({ status: 'active' });
    const [, second, third, fourth] = users.names();
    const focusedRow = () => document.querySelector('tr:focus a')?.text;
    await users.setStatus(second, 'invited');
    await see('The focused row', focusedRow, third);
    await page.click(`Delete ${third}`);
    await page.click('Confirm delete');
    await see('The focused row', focusedRow, fourth);
  });

  test('a write that hangs does not keep other changes off the screen', async () => {
    const { network, users } = await openUsers();
    network.holdRequest(WRITE_USER).start();
    await users.setStatus(NAME, 'invited');
    await users.changeElsewhere({ id: 83 }, { status: 'suspended' });
    await users.seeTiles();
  });

  test('a write whose answer is lost happens once', async () => {
    const { page, network, users, server, settle } = await openUsers();
    network.loseAnswer(WRITE_USER).start(2);
    await users.setStatus(NAME, 'invited');
    await settle();
    expect(await server('getUser', { params: { id: 42 } })).toMatchObject({
      status: 'invited',
      version: 2,
    });
    expect(page.alerts()).toEqual([]);
  });

  test('a conflict is not retried, is reported, and shows the other change', async () => {
    const { page, network, users, server, see } = await openUsers();
    const slow = network.holdRequest(WRITE_USER);
    slow.start();
    await users.setStatus(NAME, 'invited');
    await slow.caught();
    await server('updateUser', { params: { id: 42 }, body: { status: 'suspended' }, version: 1 });
    slow.release();

    await see('The notice', () => page.warns('Someone else changed this first'), true);
    await users.seeRows();
    expect(network.requests(WRITE_USER)).toHaveLength(1);
  });

  test('queued writes keep their version after their row has left the list', async () => {
    const { page, network, users, server, settle } = await openUsers({ status: 'active' });
    const [first, second] = [network.holdAnswer(WRITE_USER), network.holdRequest(WRITE_USER)];
    first.start();
    for (const status of ['invited', 'suspended', 'invited']) await users.setStatus(NAME, status);
    await first.caught();
    second.start();
    first.release();
    await second.caught();
    await users.seeRows({ status: 'active' });
    second.release();
    await settle();

    expect(await server('getUser', { params: { id: 42 } })).toMatchObject({
      status: 'invited',
      version: 4,
    });
    expect(page.alerts()).toEqual([]);
  });

  test('a deleted row goes when the server confirms it, without waiting for the refetch', async () => {
    const { page, network, users, see, settle } = await openUsers();
    const slow = network.holdAnswer(/^DELETE/);
    slow.start();
    network.holdRequest(READ_USERS).start();
    await page.click(`Delete ${NAME}`);
    await page.click('Confirm delete');
    await slow.caught();
    await settle();
    expect(users.names()).toContain(NAME);
    slow.release();
    await see('The row is there', () => users.names().includes(NAME), false);
  });
});
