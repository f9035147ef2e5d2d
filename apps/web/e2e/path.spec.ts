// From the home page to a copied recipe.
import { readFileSync } from 'node:fs';
import { button, expect, expectAccessible, test } from './fixtures';

const region = (page, name) => page.getByRole('region', { name, exact: true });
const storyOf = (page, name) =>
  page.getByRole('list', { name: `What happened in ${name}`, exact: true, includeHidden: true });

test('a cell plays its scenario, draws the race, and hands over the fix', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/');
  await expectAccessible(page);
  await page
    .getByRole('link', { name: /^lost silently.* in TanStack Query: Quick clicks/ })
    .click();

  await expect(region(page, 'TanStack Query (textbook)')).toContainText(
    /Shown Apron: 2.*Should be Apron: 3/,
    { timeout: 30_000 },
  );
  await expect(region(page, 'TanStack Query')).toContainText('Passed');
  await expect(storyOf(page, 'TanStack Query (textbook)')).toContainText(
    /Press Increase Apron.*request #1, PUT .*quantity:2.*gets request #3. The server has 4 × Apron.*gets request #4.*gets request #1. The server has 2 × Apron.*shows 2 × Apron.*The check fails here: lost silently/,
  );
  await expect(storyOf(page, 'TanStack Query')).toContainText(/gets request #1.*request #2/);
  await expect(storyOf(page, 'TanStack Query')).not.toContainText('fails here');

  // The run has pressed things in the panes, but a keyboard goes on from the player.
  await expect(button(page, 'Play')).toBeFocused();
  for (let press = 0; press < 4; press += 1) await page.keyboard.press('Tab');
  await expect(button(page, 'Take the fix')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.locator('ins', { hasText: 'navigator.locks' }).first()).toBeInViewport();
  await expect(page.locator('mark', { hasText: 'state.waiting[0]' })).toBeVisible();
  for (const [what, file] of [
    ['the recipe', 'ordered-writes.ts'],
    ['its test', 'ordered-writes.test.ts'],
  ]) {
    await button(page, `Copy ${what}`).click();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      readFileSync(new URL(`../../../recipes/any/${file}`, import.meta.url), 'utf8'),
    );
  }
  await expectAccessible(page);
});

test.describe('a race that ends in a refusal', () => {
  test.use({ expectsFailedRequests: true });

  test('the race’s labels are whole, and its arrows end on their rows', async ({ page }) => {
    await page.setViewportSize({ width: 1366, height: 768 });
    await page.goto('/compare?panes=usestate,reducer&scenario=status-twice&play=on');
    await expect(region(page, 'useReducer')).toContainText('Passed', { timeout: 30_000 });

    const picture = page.getByRole('img', {
      name: /^The requests and answers of useReducer(?! \(textbook)/,
    });
    const cut = await picture
      .locator('span')
      .evaluateAll((all) =>
        all
          .filter(
            (each) => each.scrollWidth > each.clientWidth || each.scrollHeight > each.clientHeight,
          )
          .map((each) => each.textContent),
      );
    expect(cut).toEqual([]);

    const label = await picture.getByText('#2 is answered').boundingBox();
    const end = await picture.locator('circle').last().boundingBox();
    expect(end.y + end.height / 2).toBeCloseTo(label.y + label.height / 2, 0);
  });
});

test('on a phone the path fits, and no code scrolls sideways', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/');
  await expectAccessible(page);
  await region(page, 'Start here').getByRole('link', { name: 'Redux Toolkit' }).click();
  await expect(region(page, 'Redux Toolkit (textbook)')).toContainText('Failed at step', {
    timeout: 30_000,
  });

  const code = region(page, 'The fix').locator('pre');
  const spills = await code.evaluateAll((all) =>
    all.map((each) => each.scrollWidth > each.clientWidth),
  );
  // The small fix and its command, the guard, the recipe, its test and their commands.
  expect(spills.length).toBeGreaterThanOrEqual(6);
  expect(spills).not.toContain(true);
  await expectAccessible(page);
  // The panes differ now, but the one that passed is not flagged for it.
  await expect(page.getByRole('tab')).toHaveText(['Redux Toolkit (textbook)', 'Redux Toolkit']);
});

test('free play is one click from the home page, and the dashboard charts the roles', async ({
  page,
  request,
}) => {
  const { byRole } = await (await request.get('/api/users/summary')).json();
  await page.goto('/');
  await page.getByRole('link', { name: 'Free play' }).click();
  await expect(
    region(page, 'useReducer').getByRole('figure', { name: 'Users by role' }),
  ).toHaveText(`Admins ${byRole.admin} Editors ${byRole.editor} Viewers ${byRole.viewer}`);
});
