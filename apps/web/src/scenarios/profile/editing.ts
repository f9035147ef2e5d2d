import type { Scenario } from '../scenario';
import { step } from '../step';
import { MOREAU, READ_USERS, SANTOS, WRITE_USER } from '../screens/users';

const validation: Scenario = {
  id: 'validation',
  title: 'Invalid input is explained, and never stored',
  why: 'Rules that are written twice, for the form and for the server, drift apart. And only the server knows which email addresses are taken, so its refusal has to find its way back to the right field.',
  cause: 'shared',
  stake: 'data',
  steps: ({ page, see, profile, seeSent, network }) => [
    profile.openStep(),
    step('Save with no name and an age of 17', async () => {
      await profile.type('Name', ' ');
      await profile.type('Age', '17');
      await page.click('Save');
      await see('The fields at fault', profile.faulty, ['Name', 'Age']);
      await see('Name has the focus', () => profile.hasFocus('Name'), true);
      await seeSent('The writes', () => network.requests(WRITE_USER), []);
    }).expecting('Both are marked, and nothing is sent'),
    step('Fix those, but use another user’s email address', async () => {
      await profile.type('Name', 'Aaliyah');
      await profile.type('Age', '18');
      await profile.type('Email', 'SAM.TAYLOR@example.com');
      await page.click('Save');
      await see('The fields at fault', profile.faulty, ['Email']);
      await see('Email has the focus', () => profile.hasFocus('Email'), true);
      await see('The stored version', async () => (await profile.stored()).version, 1);
    }).expecting('The address is marked, and nothing is stored'),
  ],
};

const editEverywhere: Scenario = {
  id: 'edit-everywhere',
  title: 'A saved profile shows everywhere at once',
  why: 'The same user sits in several cached lists, and a save that updates one leaves the others behind. Merging the answer into the old record also keeps fields that have been cleared.',
  cause: 'cache',
  stake: 'policy',
  recipes: ['update-every-copy'],
  steps({ page, see, users, profile, network }) {
    const renamed = 'Aaliyah Santos-Lee';
    const isListed = () => users.names().includes(renamed);
    return [
      users.openStep(),
      step('Filter by role, so that she is in two lists, and open her profile', async () => {
        await page.choose('Role', 'admin');
        await users.seeRows({ role: 'admin' });
        await page.click(SANTOS.name, 'link');
        await see('The name', () => profile.value('Name'), SANTOS.name);
      }),
      step('Save a new name and an empty bio, while lists are slow to load', async () => {
        network.holdRequest(READ_USERS).start();
        await profile.type('Name', renamed);
        await profile.type('Bio', '');
        await profile.saveAndFinish('/users?role=admin');
      }),
      step('Look at the filtered list, and then the full one', async () => {
        await see('It is in the filtered list', isListed, true);
        await page.choose('Role', '');
        await see(
          'It is in the full list',
          () => isListed() && users.names().includes(MOREAU.name),
          true,
        );
      }).expecting('Both have the new name'),
      step('Open her profile again', async () => {
        await page.click(renamed, 'link');
        await see('The form', () => [profile.value('Name'), profile.value('Bio')], [renamed, '']);
        await see('The stored bio', async () => (await profile.stored()).bio, null);
      }).expecting('It has the new name, and no bio'),
    ];
  },
};

const wrongProfile: Scenario = {
  id: 'wrong-profile',
  title: 'One profile is left for another that is slow to load',
  why: 'React keeps a component’s state when only its URL parameter changes. The first user’s form then stays under the second user’s address, one click away from being saved over them.',
  cause: 'late-read',
  stake: 'data',
  steps({ see, profile, network, open, keep }) {
    const slow = network.holdAnswer(new RegExp(`^GET /users/${MOREAU.id}$`));
    const showsFirst = () => profile.value('Name') === SANTOS.name;
    return [
      profile.openStep(),
      step(`Go straight to ${MOREAU.name}, who is slow to load`, async () => {
        slow.start();
        open(`/users/${MOREAU.id}`);
        await slow.caught();
        keep('The first user’s values are on show', showsFirst, false);
      }).expecting('The first user’s values are no longer shown'),
      step('Let the answer through', async () => {
        slow.release();
        await see('The name', () => profile.value('Name'), MOREAU.name);
      }).expecting('The second user’s profile appears'),
    ];
  },
};

export const editingScenarios = [validation, editEverywhere, wrongProfile];
