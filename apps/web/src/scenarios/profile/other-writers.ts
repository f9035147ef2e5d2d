import type { Scenario } from '../scenario';
import { step } from '../step';
import { SANTOS, usersScreen } from '../screens/users';

const READ_PROFILE = new RegExp(`^GET /users/${SANTOS.id}$`);

const draftKept: Scenario = {
  id: 'draft-kept',
  title: 'A refetch lands while you are typing',
  why: 'An effect that fills the form whenever the data changes also runs after a background refetch. Whatever had been typed is replaced by what the server has.',
  cause: 'shared',
  stake: 'data',
  steps(driver) {
    const { profile } = driver;
    const refetch = driver.network.holdAnswer(READ_PROFILE);
    return [
      profile.openStep(),
      step('Type a new bio', () => profile.type('Bio', 'Half a thought')),
      step('Someone else changes her age', async () => {
        driver.keep('The bio', () => profile.value('Bio'), 'Half a thought');
        refetch.start();
        await usersScreen(driver).changeElsewhere(SANTOS, { age: 33 });
        await refetch.caught();
        refetch.release();
        await driver.settle();
      }).expecting('The profile is read again, and the draft stays'),
    ];
  },
};

const lostUpdate: Scenario = {
  id: 'lost-update',
  title: 'Someone else saves the same profile first',
  why: 'A save that takes its version from the cache takes the one that the refetch has just brought. The server then sees no conflict, and the other person’s work is overwritten without anyone knowing.',
  cause: 'shared',
  stake: 'data',
  steps(driver) {
    const { page, see, profile } = driver;
    const stored = async () => {
      const { name, age } = await profile.stored();
      return { name, age };
    };
    return [
      profile.openStep(),
      step('Change the name. Someone else changes the name and the age first', async () => {
        await profile.type('Name', 'Aaliyah Mine');
        await usersScreen(driver).changeElsewhere(SANTOS, { name: 'Aaliyah Theirs', age: 50 });
        await driver.seeSent(
          'A second read of her profile',
          () => driver.network.requests(READ_PROFILE).length > 1,
          true,
        );
        await driver.settle();
      }),
      step('Press Save', async () => {
        await page.click('Save');
        await see('A conflict is shown', () => page.warns('Conflict'), true);
        await see(
          'Their name is offered',
          () => page.has('radio', 'Take theirs: Aaliyah Theirs'),
          true,
        );
        await see('The draft', () => profile.value('Name'), 'Aaliyah Mine');
        await see('The stored user', stored, { name: 'Aaliyah Theirs', age: 50 });
      }).expecting('A conflict shows both sides, and nothing is overwritten'),
      step('Keep my name, take their age, and save', async () => {
        await page.click('Keep mine: Aaliyah Mine', 'radio');
        await page.click('Take theirs: 50', 'radio');
        await page.click('Apply choices');
        await profile.saveAndFinish();
        await see('The stored user', stored, { name: 'Aaliyah Mine', age: 50 });
      }).expecting('Both are stored'),
    ];
  },
};

const deletedElsewhere: Scenario = {
  id: 'deleted-elsewhere',
  title: 'The open user is deleted by someone else',
  why: 'Code that looks a record up by id assumes that it is still there, and crashes when it is not. Code that ignores the 404 lets the user go on editing someone who no longer exists.',
  cause: 'shared',
  stake: 'data',
  steps: ({ page, see, profile, server }) => [
    profile.openStep(),
    step('Type a new bio', () => profile.type('Bio', 'Worth keeping')),
    step('Someone else deletes her', async () => {
      await server('deleteUser', { params: { id: SANTOS.id } });
      await see('The deletion is reported', () => page.warns('deleted this user'), true);
      await see('The bio', () => profile.value('Bio'), 'Worth keeping');
    }).expecting('The editor says so, and keeps the text'),
  ],
};

export const otherWriterScenarios = [draftKept, lostUpdate, deletedElsewhere];
