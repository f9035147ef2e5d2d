import { button, expect, expectAccessible, statusOf, test } from './fixtures';

const field = (page, name) => page.getByRole('textbox', { name, exact: true });

test('two windows see each other’s edits, and two saves end in a conflict', async ({
  context,
  request,
}) => {
  const [redux, query] = [await context.newPage(), await context.newPage()];
  await redux.goto('/redux/users');
  await query.goto('/query/users');
  for (const page of [redux, query]) await expect(page.getByText('Live')).toBeVisible();

  await statusOf(redux, 'Aaliyah Santos').selectOption('invited');
  await expect(statusOf(query, 'Aaliyah Santos')).toHaveValue('invited');
  await statusOf(query, 'Aaliyah Moreau').selectOption('suspended');
  await expect(statusOf(redux, 'Aaliyah Moreau')).toHaveValue('suspended');

  for (const page of [redux, query]) {
    await page.getByRole('link', { name: 'Aaliyah Santos' }).click();
  }
  await field(redux, 'Age').fill('41');
  await field(query, 'Bio').fill('<img src=x onerror=alert(1)>');
  await button(redux, 'Save').click();
  await expect(redux).toHaveURL('/redux/users');
  await button(query, 'Save').click();

  await expect(query.getByRole('radio', { name: 'Take theirs: 41' })).toBeChecked();
  await expectAccessible(query);
  await button(query, 'Apply choices').click();
  await button(query, 'Save').click();
  await expect(query).toHaveURL('/query/users');
  expect(await (await request.get('/api/users/42')).json()).toMatchObject({
    age: 41,
    status: 'invited',
    bio: '<img src=x onerror=alert(1)>',
  });
});

test.use({ expectsFailedRequests: true });

test('Back asks before dropping a draft', async ({ page }) => {
  await page.goto('/reducer/users?page=2');
  await page.getByRole('link', { name: 'New user' }).click();
  await field(page, 'Name').fill('Ada');
  await button(page, 'Save').click();
  await expect(field(page, 'Email')).toBeFocused();
  await page.setViewportSize({ width: 360, height: 700 });
  await expectAccessible(page);

  await page.evaluate(() => history.back());
  await button(page, 'Discard changes').click();
  await expect(page.getByText('Page 2 of 24')).toBeVisible();
});

test('the category tree works by keyboard', async ({ page }) => {
  const selected = page.getByRole('treeitem', { selected: true });
  await page.goto('/reducer/catalogue');
  await page.getByRole('tree').focus();
  for (const key of ['ArrowDown', 'ArrowLeft', 'ArrowDown', 'ArrowRight']) {
    await page.keyboard.press(key);
  }
  await expect(selected).toHaveText('Coffee and tea');
  await expect(page.getByRole('treeitem', { name: 'Lighting' })).toBeHidden();

  await button(page, 'Edit Moka pot').click();
  await button(page, 'Delete Coffee and tea').click();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(selected).toHaveText('Kitchen');
  await page.setViewportSize({ width: 360, height: 700 });
  await expectAccessible(page);
});
