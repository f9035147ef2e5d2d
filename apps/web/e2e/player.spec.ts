import matrix from '../src/lab/matrix/matrix.json' with { type: 'json' };
import { VERDICTS } from '../src/lab/matrix/matrix';
import { button, expect, expectAccessible, defaultPanes, test } from './fixtures';

const pane = (page, name) => page.getByRole('region', { name, exact: true });

// Some scenarios make the real server refuse a request.
test.use({ expectsFailedRequests: true });

/** The sandboxes that the page has made and not yet deleted. */
function countSandboxes(page) {
  let open = 0;
  page.on('request', (request) => {
    if (/\/sandboxes(\/[^/]+)?$/.test(request.url())) open += request.method() === 'POST' ? 1 : -1;
  });
  return () => open;
}

// `npm run test:scenarios` plays all eight on MSW. One pair shows that Chromium and the real API agree.
test('"Run all" ends each scenario as recorded', async ({ page }) => {
  test.setTimeout(900_000);
  const ids = ['redux-textbook', 'redux'];
  const sandboxes = countSandboxes(page);
  await page.goto(`/compare?tool=scenarios&panes=${ids.join()}`);
  await button(page, 'Run all').click();
  await expect(page.getByText(/^(\d+) of \1 run$/)).toBeVisible({ timeout: 880_000 });

  const rows = await page
    .getByRole('table', { name: 'Results' })
    .locator('tr:has(td)')
    .evaluateAll((all) =>
      all.map((row) => [...row.querySelectorAll('code, td')].map((cell) => cell.textContent)),
    );
  const expected = ({ id }) => [
    id,
    ...ids.map((each) => VERDICTS[matrix.outcomes[each][id]] ?? 'Pass'),
  ];
  expect(rows).toEqual(matrix.rows.map(expected));

  await button(page, 'Close').click();
  await expect.poll(sandboxes).toBe(ids.length);
});

test('"Run all" can be cancelled', async ({ page }) => {
  await page.goto('/compare?tool=scenarios');
  await button(page, 'Run all').click();
  await expect(page.getByText(/^[1-9] of \d+ run$/)).toBeVisible({ timeout: 30_000 });
  await button(page, 'Cancel').click();
  await expect(button(page, 'Play')).toBeEnabled();
  await expect(button(page, 'Run all')).toBeVisible();
  await expectAccessible(page);
});

test('a starter breaks a textbook version, and leads to the lines that save the others', async ({
  page,
}) => {
  await page.goto('/compare');
  await button(page, 'Quick clicks overtake each other').click();
  await expect(pane(page, 'Redux Toolkit (textbook)')).toContainText(
    /Failed at step 4.*Shown Apron: 2.*Should be Apron: 3/,
    { timeout: 30_000 },
  );
  for (const { name } of defaultPanes) {
    await expect(pane(page, name)).toContainText('Passed');
  }

  await button(page, 'See its guard: useReducer').click();
  await expect(page.locator('mark', { hasText: 'state.waiting[0]' }).first()).toBeInViewport();
  await page.getByRole('combobox', { name: 'Feature' }).selectOption('pagination');
  await page.getByLabel('Source, column 2').selectOption('Shared reducers and hooks');
  await expect(page.getByText('createPaginationReducer').first()).toBeAttached();
  await expectAccessible(page);
});

test('a picked scenario brings a textbook version, and its panes are locked until it ends', async ({
  page,
}) => {
  await page.goto('/compare?tool=scenarios');
  await page.getByRole('button', { name: /^blip/ }).click();
  await expect(pane(page, 'Redux Toolkit (textbook)')).toContainText('Press Play');
  await button(page, 'Step').click();
  const redux = pane(page, 'Redux Toolkit');
  await expect(redux).toContainText('Nothing wrong so far');
  await redux.getByRole('link', { name: 'Shop' }).click();
  await button(page, 'Step').click();
  await expect(redux).toContainText('Passed');
  await redux.getByRole('link', { name: 'Shop' }).click();
  await expect(button(redux, 'Place order')).toBeAttached();
});

test('closing a scenario gives back the panes that were chosen', async ({ page }) => {
  const chosen = 'redux,reducer,query,rtk-query';
  await page.goto(`/compare?panes=${chosen}`);
  await button(page, 'A reload drops three clicks').click();
  await button(page, 'Scenarios').click();
  await page.getByRole('button', { name: /^blip/ }).click();
  await expect(page).toHaveURL(/redux-textbook/);
  await button(page, 'Close').click();
  await expect(page).toHaveURL(`/compare?panes=${chosen}`);
});

test('a scenario from a link can be stepped through', async ({ page }) => {
  const current = page.locator('[aria-current=step]');
  await page.goto('/compare?scenario=blip&panes=query,usestate');
  await expect(current).toHaveText('Open the list of users');
  await button(page, 'Step').click();
  await expect(current).toContainText('Go to page 2');
  await expect(button(page, 'Step')).toBeFocused();
  await button(page, 'Step').click();
  await expect(pane(page, 'TanStack Query')).toContainText('Passed');
  await expect(pane(page, 'useReducer (textbook)')).toContainText('Own policy, at step 2');
});
