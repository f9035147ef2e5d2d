import { readFileSync } from 'node:fs';
import { libraries } from '../src/dashboard/implementations';
import matrix from '../src/lab/matrix/matrix.json' with { type: 'json' };
import { button, expect, expectAccessible, test } from './fixtures';

const region = (page, name) => page.getByRole('region', { name, exact: true });

test.use({ expectsFailedRequests: true });

for (const [column, { name }] of matrix.columns.entries()) {
  test(`a cell of ${name} opens its own fix, led by the small fix only if that ends it`, async ({
    page,
  }) => {
    const { recipes } = libraries.find((each) => each.name === name).hardened;
    const fix = region(page, 'The fix');
    for (const [endedBy, words] of [
      ['the small fix', /^The small fix ends this.*The guard in this app/],
      ['hardening', /The small fix does not end this/],
    ]) {
      const { title } = matrix.rows.find(({ cells }) => cells[column].endedBy === endedBy);
      await page.goto('/scorecard');
      await page.getByRole('link', { name: ` in ${name}: ${title}` }).click();
      await expect(fix.getByRole('heading').first()).toHaveText(`The fix, in ${name}`);
      expect((await fix.textContent()).replace(`The fix, in ${name}`, '')).toMatch(words);
      await expect(fix.getByText(`git apply recipes/${recipes}/small-fix.patch`)).toBeVisible({
        visible: endedBy === 'the small fix',
      });
    }
  });
}

test('"See its code" has a way back to the race, and to the fix for that library', async ({
  page,
}) => {
  await page.goto('/compare?panes=query,usestate,redux-textbook&scenario=blip');
  await expect(page.getByRole('heading', { name: 'The fix, in useReducer' })).toBeVisible();
  await button(page, 'See its code: Redux Toolkit (textbook)').click();
  await expect(region(page, 'Source')).toBeVisible();
  await button(page, 'Back to the race and the fix').click();
  await expect(region(page, 'The race')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'The fix, in Redux Toolkit' })).toBeVisible();
  await expect(button(page, 'Take the fix')).toBeFocused();
});

test('the Source tool shows a small fix and the hardening as diffs, and copies the patch', async ({
  page,
  context,
}) => {
  const path = 'recipes/tanstack-query/small-fix.patch';
  const patch = readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
  const linesWith = (sign) =>
    [...patch.matchAll(new RegExp(`^[${sign}](?![${sign}]{2} )(.*)`, 'gm'))].map(
      ([, text]) => text,
    );
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(`/compare?tool=source&source=${path}`);

  const source = region(page, 'Source');
  const diffs = source.locator('div:has(> figure)');
  // New files are shown first.
  await expect(diffs.first().locator('ins')).toHaveCount(linesWith('+').length);
  const shown = await diffs.first().locator('ins').allTextContents();
  expect(shown.toSorted()).toEqual(linesWith('+').toSorted());
  await expect(diffs.first().locator('del')).toHaveText(linesWith('-'));
  const added = await diffs.last().locator('ins').count();
  await expect(source).toContainText(`Hardened: ${added} lines added to query-textbook`);
  await button(page, 'Copy the small fix').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(patch);
  await expectAccessible(page);
});
