import { button, expect, expectAccessible, implementations, statusOf, test } from './fixtures';

test('searches, edits, deletes and pages, and the edits are stored', async ({ page }) => {
  const rows = page.getByRole('table', { name: 'Users' }).locator('tbody tr');
  await page.goto('/query/users?page=-1&sort=%3Cb%3E&role=&pageSize=1e9&q=%00');
  await expect(rows).toHaveCount(10);
  await expectAccessible(page);

  await page.getByRole('searchbox', { name: 'Search users' }).pressSequentially('lukasz');
  await expect(rows).toHaveCount(1);
  await statusOf(page, 'Łukasz Wiśniewski').selectOption('invited');
  await expect(statusOf(page, 'Łukasz Wiśniewski')).toHaveAttribute('data-saving', 'false');
  await page.reload();
  await expect(statusOf(page, 'Łukasz Wiśniewski')).toHaveValue('invited');

  await button(page, 'Delete Łukasz Wiśniewski').click();
  await expectAccessible(page);
  await button(page, 'Confirm delete').click();
  await expect(page.getByText('No users match')).toBeVisible();
  await page.goBack();
  await button(page, 'Page 24').click();
  await expect(rows).toHaveCount(9);

  await page.setViewportSize({ width: 360, height: 700 });
  await expectAccessible(page);
});

test.describe('offline', () => {
  test.use({ expectsFailedRequests: true });

  test('says so, fails a write, and catches up afterwards', async ({ page, context, request }) => {
    await page.goto('/query/users');
    await expect(statusOf(page, 'Aaliyah Santos')).toBeVisible();
    await context.setOffline(true);
    await expect(page.getByText('You are offline. Cart items wait;')).toBeVisible();

    await statusOf(page, 'Aaliyah Santos').selectOption('invited');
    await expect(page.getByRole('alert').filter({ hasText: 'could not confirm' })).toBeVisible();
    await expect(statusOf(page, 'Aaliyah Santos')).toHaveValue('active');
    await expectAccessible(page);

    await request.delete('/api/users/83');
    await context.setOffline(false);
    await expect(statusOf(page, 'Aaliyah Moreau')).toBeHidden();
    await expect(statusOf(page, 'Aaliyah Santos')).toHaveValue('active');
  });
});

test('the switcher keeps the rest of the URL', async ({ page }) => {
  await page.goto('/redux/users?role=admin&page=2');
  await page.getByRole('combobox', { name: 'Implementation' }).selectOption('query');
  await expect(page).toHaveURL('/query/users?role=admin&page=2');
  await expect(page.getByText('Page 2 of')).toBeVisible();
});

for (const path of ['/nothing', '/redux/nothing']) {
  test(`${path} is not found`, async ({ page }) => {
    await page.goto(path);
    await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
    await expectAccessible(page);
  });
}

test.describe('behind an access token, over plain HTTP', () => {
  test.use({ serverSettings: { ACCESS_TOKEN: 'a-long-secret' } });

  test('the app runs under its content security policy', async ({ page, baseURL }) => {
    // Chromium sends this name to our own server, and does not treat it as a secure context.
    const response = await page.goto(
      `${baseURL.replace('127.0.0.1', 'state-lab.test')}/?token=a-long-secret`,
    );
    expect(response.headers()['content-security-policy']).toContain("default-src 'self'");
    expect(await page.evaluate(() => [isSecureContext, location.search, document.cookie])).toEqual([
      false,
      '',
      '',
    ]);

    await page.getByRole('link', { name: 'Free play' }).click();
    await page.getByRole('link', { name: 'Open alone: useReducer', exact: true }).click();
    await page.waitForURL('**/reducer/users');
    await expect(page.getByText('Live')).toBeVisible();
    await statusOf(page, 'Aaliyah Santos').selectOption('invited');
    await expect(page.getByRole('definition').nth(2)).toHaveText('48');
  });
});

test.describe('offline just after a first visit', () => {
  test.use({ expectsFailedRequests: true });

  test('every screen opens', async ({ page, context }) => {
    await page.goto('/query/users', { waitUntil: 'networkidle' });
    await context.setOffline(true);
    await page.getByRole('link', { name: 'New user' }).click();
    await expect(page.getByLabel('Bio')).toBeVisible();
    await page.getByRole('link', { name: 'Shop' }).click();
    await expect(page.getByRole('region', { name: 'Cart' })).toBeVisible();
    await page.getByRole('link', { name: 'Catalogue' }).click();
    await expect(page.getByRole('heading', { name: 'Catalogue' })).toBeVisible();
  });
});

const LIBRARY_MARKS = ['@@redux/INIT', 'executeQuery', 'queryHash'];
const SYNC_MARKS = ['state-lab.change.', 'forgetVersions', 'isLasting'];

for (const { id, name, textbookOf } of implementations) {
  test(`${name} downloads no other implementation’s library, and sync/ only if it is hardened`, async ({
    page,
  }) => {
    const scripts = [];
    page.on('response', (response) => {
      if (response.url().endsWith('.js')) scripts.push(response.text());
    });
    await page.goto(`/${id}/users`);
    await expect(statusOf(page, 'Aaliyah Santos')).toBeVisible();

    const code = (await Promise.all(scripts)).join();
    expect(SYNC_MARKS.filter((mark) => code.includes(mark))).toEqual(textbookOf ? [] : SYNC_MARKS);
    expect(LIBRARY_MARKS.map((mark) => code.includes(mark))).toEqual([
      /^(redux|rtk-)/.test(id),
      id.startsWith('rtk-'),
      id.startsWith('query'),
    ]);
  });
}
