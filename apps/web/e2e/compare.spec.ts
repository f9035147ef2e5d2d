import { button, expect, expectAccessible, MAIN_IMPLEMENTATIONS, statusOf, test } from './fixtures';

test('each pane has its own data and history', async ({ page, request }) => {
  await page.goto('/');
  const [first, ...others] = MAIN_IMPLEMENTATIONS.map(({ name }) =>
    page.getByRole('region', { name, exact: true }),
  );

  await statusOf(first, 'Aaliyah Santos').selectOption('invited');
  await button(first, 'Next page').click();
  await expect(first.getByText('Page 2 of 24')).toBeVisible();

  for (const pane of others) {
    await button(pane, 'Refresh').click();
    await expect(pane.locator('[aria-busy=true]')).toHaveCount(0);
    await expect(statusOf(pane, 'Aaliyah Santos')).toHaveValue('active');
  }
  expect(await (await request.get('/api/users/42')).json()).toMatchObject({ status: 'active' });
  await expect(page).toHaveURL('/');
  await expectAccessible(page);
});
