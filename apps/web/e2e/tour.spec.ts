// The ways in: the home page, the tour, and the source of a screen.
import { button, expect, expectAccessible, test } from './fixtures';

test.use({
  viewport: { width: 1366, height: 768 },
  permissions: ['clipboard-read', 'clipboard-write'],
});

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

test('the home page’s first screen leads to the dashboards, the tour and a race', async ({
  page,
}) => {
  await page.goto('/?utm_source=x');
  for (const href of ['/redux-textbook/users', '/usestate/users', '/query/users', '/tour']) {
    await expect(page.locator(`main a[href="${href}"]`)).toBeInViewport({ ratio: 1 });
  }
  await expect(page.locator('a[href*="play=on"]').first()).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('link', { name: 'useReducer' }).first()).toHaveAttribute(
    'href',
    '/usestate/users',
  );
  expect(await page.evaluate(() => document.body.scrollHeight / innerHeight)).toBeLessThan(2);
});

test('the tour shows three approaches on a laptop, and keeps its step, level and columns in the address', async ({
  page,
}) => {
  await page.goto('/tour');
  const step = page.getByRole('region', { name: 'Change a status at once' });
  await expect(step.getByRole('combobox')).toHaveCount(3);
  await expectAccessible(page);

  await page.getByLabel('Load a page, column 1').selectOption('TanStack Query');
  await expect(step).toContainText('statusChange.variables');
  await page.getByRole('radio', { name: 'Hardened' }).check();
  await button(step, 'Copy query/users/users-screen.tsx').click();
  expect(await clipboard(page)).toContain("mutationKey: ['user', id, 'status'],\n");

  await step.evaluate((section) => section.scrollIntoView());
  await expect(page).toHaveURL(
    '/tour?level=hardened&columns=query,reducer,redux,rtk-query&step=status',
  );
  await page.goto('/tour?step=status&level=hardened&columns=query');
  await expect(step.getByRole('heading')).toBeInViewport();
  await expect(step.locator('pre').first()).toContainText('mutationKey');

  await page.setViewportSize({ width: 360, height: 740 });
  await expect(step.getByRole('combobox')).toHaveCount(1);
  await expectAccessible(page);
});

test('a dashboard takes an order, and links to the source of its screen', async ({ page }) => {
  await page.goto('/redux-textbook/shop');
  await expect(page.getByText('Your cart is empty')).toBeVisible();
  const added = page.waitForResponse(/items$/);
  await button(page, 'Add Apron to cart').click();
  await added;
  await button(page, 'Place order').click();
  await expect(page.getByText('is confirmed, for $24.00')).toBeVisible();

  await page.getByRole('link', { name: 'Source' }).click();
  const code = page.getByRole('region', { name: 'Source' }).locator('pre').first();
  await expect(code).toContainText('export const cartSlice');
  await expect(code).not.toContainText("from '");
});

test('the Source tool opens on what the panes show, and the link can be copied', async ({
  page,
  baseURL,
}) => {
  await page.goto('/compare?latency=1');
  await page.getByRole('link', { name: 'Catalogue' }).first().click();
  await button(page, 'Source').click();
  await expect(page.getByRole('combobox', { name: 'Feature' })).toHaveValue('catalogue');
  await button(page, 'Copy link').click();
  expect(await clipboard(page)).toBe(`${baseURL}/compare?latency=1&tool=source&source=catalogue`);
});
