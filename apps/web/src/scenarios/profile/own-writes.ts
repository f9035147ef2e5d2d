import type { Scenario } from '../scenario';
import { step } from '../step';
import { SANTOS, WRITE_USER } from '../screens/users';

const ownConflict: Scenario = {
  id: 'own-conflict',
  title: 'A profile is saved while its status change is on the way',
  why: 'The form starts from the version before the status change. The save is then refused as someone else’s change, or it writes the old status back.',
  cause: 'own-write',
  stake: 'data',
  recipes: ['own-writes'],
  steps({ page, see, users, profile, network, settle, keep }) {
    const slow = network.holdRequest(WRITE_USER);
    return [
      users.openStep(),
      step(`Suspend ${SANTOS.name}, which is slow. Open her profile, and save a bio`, async () => {
        slow.start();
        await users.setStatus(SANTOS.name, 'suspended');
        await slow.caught();
        await page.click(SANTOS.name, 'link');
        await profile.type('Bio', 'On leave');
        await page.click('Save');
        await settle();
      }),
      step('Let the status through', async () => {
        keep('The errors', page.alerts, []);
        slow.release();
        await settle();
        const stored = profile.stored().then(({ status, bio }) => ({ status, bio }));
        await see('The stored user', () => stored, { status: 'suspended', bio: 'On leave' });
      }).expecting('Both changes stand, with no conflict'),
    ];
  },
};

const unconfirmedConflict: Scenario = {
  id: 'unconfirmed-conflict',
  title: 'A save gets no answer, and is edited and saved again',
  why: 'The first save did raise the version, but the form never heard. The second is refused, and the user is asked to settle a conflict with themselves.',
  cause: 'lost-answer',
  stake: 'display',
  recipes: ['own-writes'],
  steps({ page, see, profile, network, keep }) {
    const outage = network.loseAnswer(WRITE_USER);
    return [
      profile.openStep(),
      step('Save a bio, and lose every answer', async () => {
        outage.start();
        await profile.type('Bio', 'First try');
        await page.click('Save');
        await see('The failure is reported', () => page.warns('could not confirm'), true);
        outage.stop();
      }).expecting('A message says that it is unconfirmed'),
      step('Change it, and save again', async () => {
        keep('A conflict is shown', () => page.warns('Conflict'), false);
        await profile.type('Bio', 'Second try');
        await profile.saveAndFinish();
        await see('The stored bio', async () => (await profile.stored()).bio, 'Second try');
      }).expecting('It is stored, with no conflict'),
    ];
  },
};

export const ownWriteScenarios = [ownConflict, unconfirmedConflict];
