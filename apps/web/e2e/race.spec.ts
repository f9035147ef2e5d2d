// What a pane and its picture say of a run.
import { button, expect, expectAccessible, test } from './fixtures';

test.use({ expectsFailedRequests: true });

const TEXTBOOK = 'Redux Toolkit (textbook)';

/** Steps through a scenario, and gives the textbook version's pane and its picture in words. */
async function play(page, scenario) {
  await page.goto(`/compare?panes=redux-textbook,redux&scenario=${scenario}`);
  const steps = page.getByRole('region', { name: 'Scenario' }).getByRole('listitem');
  await steps.first().waitFor();
  for (const step of await steps.all()) {
    await button(page, 'Step').click();
    await expect(step).toHaveAttribute('data-done', 'true', { timeout: 30_000 });
  }
  return {
    pane: page.getByRole('region', { name: TEXTBOOK, exact: true }),
    story: page.getByRole('list', { name: `What happened in ${TEXTBOOK}`, includeHidden: true }),
  };
}

test('what should follow is in the player, and what did follow in the picture', async ({
  page,
}) => {
  const { pane, story } = await play(page, 'status-twice');
  await expect(page.getByText('Should follow: Invited stands')).toBeVisible();
  await expect(pane).toContainText(/Failed at step \d: refused/);
  await expect(story).toContainText(
    /#2 is refused \(412\).*Aaliyah Santos as suspended.*Someone else changed this first/,
  );
  await expect(story).not.toContainText('stands');
});

test('the marker follows the state that was wrong, and marks the line that differs', async ({
  page,
}) => {
  const { pane, story } = await play(page, 'one-of-two-fails');
  await expect(story).toContainText(
    /shows 2 × Apron, 2 × Baking sheet.*shows 1 × Apron, 2 × Baking sheet(?!.*shows).*✗ The check fails here/,
  );
  await expect(pane.locator('mark')).toHaveText(['Apron: 1', 'Apron: 2']);
});

for (const [scenario, words] of Object.entries({
  'missed-changes': /feed drops.*Someone else updates user 42 \(status:suspended\).*feed is back/,
  'restored-database': /backup is restored.*Shown Apron: 2/,
  'reload-pending': /without asking.*Reload the page.*lost silently.*Stored Apron: 1/,
  'two-tabs': /Tab 1: The page sends request #1.*Tab 2: Quantity.*Tab 2: The page sends request/,
  'change-burst': /197 more times: Someone else updates user 42.*Sent \d{3}/,
})) {
  test(`the picture of ${scenario} has what it is about, in a few lines`, async ({ page }) => {
    const { story } = await play(page, scenario);
    await expect(story).toContainText(words);
    expect(await story.locator('li').count()).toBeLessThan(50);
  });
}

for (const [scenario, words] of Object.entries({
  'offline-edit': /Own policy, at step 2.*That is no fault/,
  'offline-order': /Does not apply.*Its change failed offline/,
})) {
  test(`${scenario} is neither passed nor failed`, async ({ page }) => {
    const { pane, story } = await play(page, scenario);
    await expect(pane).toContainText(words);
    await expect(pane).not.toContainText(/Passed|Failed at/);
    await expect(story).toContainText(/goes offline.*It stops here/);
    await expect(story).not.toContainText(/goes offline.*server gets/);
    await expectAccessible(page);
  });
}
