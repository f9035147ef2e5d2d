import results from '../src/lab/scorecard/results.json' with { type: 'json' };
import { button, expect, expectAccessible, defaultPanes, statusOf, test } from './fixtures';

const panesOf = (page) =>
  defaultPanes.map(({ name }) => page.getByRole('region', { name, exact: true }));

async function openLab(page, search = '') {
  await page.goto(`/compare${search}`);
  const panes = panesOf(page);
  for (const pane of panes) await expect(statusOf(pane, 'Aaliyah Santos')).toBeVisible();
  return panes;
}

test('one linked "Add to cart" leaves a quantity of 1 in each pane, and the user’s data alone', async ({
  page,
  request,
}) => {
  const panes = await openLab(page);
  await expectAccessible(page);
  await panes[1].getByRole('link', { name: 'Shop' }).click();
  for (const pane of panes) await expect(button(pane, 'Add Apron to cart')).toBeVisible();
  await button(panes[1], 'Add Apron to cart').click();

  for (const pane of panes) {
    await expect(pane.getByRole('spinbutton', { name: 'Quantity of Apron' })).toHaveValue('1');
    await expect(pane.getByText('Saving…')).toBeHidden();
  }
  await panes[2].getByRole('spinbutton').fill('4');
  await button(panes[2], 'Place order').click();
  for (const pane of panes) await expect(pane).toContainText('is confirmed, for $96.00');
  expect(await (await request.get('/api/products/15')).json()).toMatchObject({
    name: 'Apron',
    stock: 35,
  });
});

test('the focus stays in the pane that is being used', async ({ page }) => {
  const [first, , last] = await openLab(page);
  await first.getByRole('searchbox').pressSequentially('lukasz');
  await expect(statusOf(last, 'Łukasz Wiśniewski')).toBeVisible();
  await expect(first.getByRole('searchbox')).toBeFocused();

  await button(first, 'Delete Łukasz Wiśniewski').click();
  await expect(button(last, 'Confirm delete')).toBeVisible();
  await expect(button(first, 'Confirm delete')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(last, 'Confirm delete')).toBeHidden();
});

test('a keyboard can skip a pane’s dashboard', async ({ page }) => {
  const [first, second] = await openLab(page);
  await first.getByRole('link', { name: /^Open alone/ }).focus();
  await page.keyboard.press('Tab');
  await expect(button(first, 'Skip this dashboard')).toBeFocused();
  await expect(button(first, 'Skip this dashboard')).toHaveCSS('opacity', '1');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(second.getByRole('link', { name: /^Open alone/ })).toBeFocused();
});

test('unlinked panes go their own way, are flagged, and say when they lack a control', async ({
  page,
}) => {
  const [first, second] = await openLab(page, '?linked=off&panes=nonsense&fail=900');
  await statusOf(first, 'Aaliyah Santos').selectOption('invited');
  await expect(first).toContainText(/Differs.*Invited 48.*useReducer shows.*Invited 47/);
  await expect(statusOf(second, 'Aaliyah Santos')).toHaveValue('active');

  await first.getByRole('link', { name: 'Shop' }).click();
  await page.getByRole('checkbox', { name: 'Linked input' }).check();
  await button(second, 'Refresh').click();
  await expect(first).toContainText('no usable "Refresh"');

  await button(page, 'Reset').click();
  await expect(statusOf(first, 'Aaliyah Santos')).toHaveValue('active');
  await expect(page).toHaveURL('/compare');
});

test('the same URL gives the same faults twice, in every pane', async ({ page }) => {
  async function outcomes(seed) {
    await page.goto(`/compare?fail=40&lose=30&seed=${seed}&inspector=on`);
    const results = [];
    for (const pane of panesOf(page)) {
      const requests = pane.getByRole('list', { name: 'Requests' }).getByRole('listitem');
      // Each of the three reads has ended once it has been answered, or tried three times.
      const hasEnded = (all, label) => {
        const tries = all.filter((text) => text.startsWith(label) && !text.endsWith('pending'));
        return tries.length === 3 || tries.some((text) => text.endsWith('200'));
      };
      await expect
        .poll(async () => {
          const all = await requests.allTextContents();
          return ['GET /users?', 'GET /users/summary', 'GET /cart'].every((label) =>
            hasEnded(all, label),
          );
        })
        .toBe(true);
      results.push((await requests.allTextContents()).toSorted());
    }
    return results;
  }

  const [once, ...otherPanes] = await outcomes(1);
  expect(once.join()).toMatch(/503.*retry|retry.*503/);
  expect([...otherPanes, ...(await outcomes(1))]).toEqual(Array(5).fill(once));
  expect((await outcomes(4))[0]).not.toEqual(once);
});

test('requests are held and released by hand, and someone else changes the data', async ({
  page,
}) => {
  const panes = await openLab(page, '?tool=network&inspector=on');
  await button(page, 'Edits a user').click();
  for (const pane of panes) {
    await expect(statusOf(pane, 'Aaliyah Almeida')).toHaveValue('suspended');
  }

  await page.getByRole('combobox', { name: 'Hold' }).selectOption('answers');
  await button(panes[0], 'Page 2').click();
  for (const pane of panes) {
    await expect(pane.getByRole('listitem').first()).toContainText(/page=2.*held/);
  }
  await page.getByRole('button', { name: /^Release GET .*page=2/ }).click();

  for (const pane of panes) {
    await expect(statusOf(pane, 'Anders Chaudhry')).toBeVisible();
    await expect(pane).toContainText(/[1-9]\d* renders/);
    await button(pane, 'Log').click();
    await expect(pane.getByText('→').first()).toBeVisible();
  }
  await button(panes[0], 'State').click();
  await expect(panes[0].locator('summary', { hasText: 'userList' })).toBeVisible();
  await expectAccessible(page);

  const report = page.getByRole('region', { name: 'Network' }).getByRole('status');
  await expect(report).not.toBeEmpty();
  await button(page, 'Reset').click();
  await expect(report).toBeEmpty();
});

test('on a phone, each starter’s words fit its button', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('/compare');
  const starter = button(page, 'Quick clicks overtake each other');
  await expect(starter).toBeVisible();
  const overflows = await starter
    .locator('..')
    .getByRole('button')
    .evaluateAll((all) => all.map((each) => each.scrollWidth > each.clientWidth));
  expect(overflows).toEqual([false, false, false]);
});

test('four panes on a laptop cut neither the title nor a column’s name', async ({ page }) => {
  const [pane] = await openLab(page, '?panes=redux,reducer,query,rtk-query');
  const title = pane.getByRole('heading', { name: 'Users' });
  expect((await title.boundingBox()).height).toBeLessThan(30);
  await expect(button(pane, 'Status')).toBeInViewport({ ratio: 1 });
});

test('on a phone the panes are tabs', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/compare');
  const [first, second] = panesOf(page);
  // A pane that is still opening cannot follow a click, and a hidden one has no role to find it by.
  await expect(page.getByText('Page 1 of 24')).toHaveCount(defaultPanes.length);
  await button(first, 'Next page').click();
  await expect(second).toBeHidden();
  await page.getByRole('tab', { name: 'useReducer' }).click();
  await expect(second).toContainText('Page 2 of 24');
  await expectAccessible(page);
});

test('a dashboard page loads none of the lab', async ({ page }) => {
  const scripts = [];
  page.on(
    'response',
    (response) => response.url().endsWith('.js') && scripts.push(response.text()),
  );
  await page.goto('/redux/users');
  await expect(statusOf(page, 'Aaliyah Santos')).toBeVisible();
  expect((await Promise.all(scripts)).join()).not.toMatch(
    /Linked input|stale-search|The answer was lost/,
  );
});

test.describe('when things go wrong', () => {
  test.use({ expectsFailedRequests: true });

  test('an expired sandbox is replaced, with a notice', async ({ page, request }) => {
    const read = page.waitForRequest(/sandboxes\/.+\/users/);
    const [first] = await openLab(page);
    await request.delete(/.*sandboxes\/[^/]+/.exec((await read).url())[0]);

    await expect(page.getByText('A sandbox had expired')).toBeVisible();
    await button(first, 'Next page').click();
    await expect(statusOf(first, 'Anders Chaudhry')).toBeVisible();
  });

  test('a pane that cannot start fails alone', async ({ page }) => {
    await page.route('**/assets/query-*.js', (route) => route.abort());
    await page.goto('/compare');
    const [first, second, broken] = panesOf(page);
    await expect(broken.getByRole('alert')).toContainText('Could not load this pane');
    await expect(statusOf(second, 'Aaliyah Santos')).toBeVisible();
    await button(first, 'Next page').click();
    await expect(second).toContainText('Page 2 of 24');
  });
});

test('a pane whose code never arrives gives up, and the others work', async ({ page }) => {
  await page.clock.install();
  await page.route('**/assets/query-*.js', () => {});
  await page.goto('/compare', { waitUntil: 'commit' });
  const [first, second, stuck] = panesOf(page);
  for (const pane of [first, second]) await expect(statusOf(pane, 'Aaliyah Santos')).toBeVisible();
  await page.clock.fastForward(20_000);
  await expect(stuck.getByRole('alert')).toContainText('It took too long to start');
  await button(first, 'Next page').click();
  await expect(second).toContainText('Page 2 of 24');
});

test('the scorecard gives the verdict, and charts what the benchmark wrote', async ({ page }) => {
  await page.goto('/compare');
  await page.getByRole('link', { name: 'Scorecard' }).click();
  await expect(page.getByRole('table', { name: 'Which to choose' })).toContainText(
    'Choose it when',
  );
  await expect(page.getByRole('table', { name: /^Levels of/ }).getByRole('rowheader')).toHaveText(
    Array.from({ length: 4 }, () => ['Textbook', 'Small fix', 'Hardened']).flat(),
  );
  await expect(page.getByRole('table', { name: 'Matrix' })).toContainText('built in');
  await expect(
    page.getByRole('table', { name: 'Own lines', exact: true }).getByRole('row'),
  ).toHaveText(
    results.web.implementations.map(
      ({ name, metrics }) => name + metrics.ownLines.median.toLocaleString('en'),
    ),
  );
  await page.setViewportSize({ width: 360, height: 740 });
  await expectAccessible(page);
});

for (const tool of ['network', 'scenarios']) {
  test(`on a laptop, with the inspector and the ${tool} tool open, each pane shows five rows`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 1366, height: 768 });
    for (const pane of await openLab(page, `?tool=${tool}&inspector=on`)) {
      const rows = pane.getByRole('table', { name: 'Users' }).locator('tbody tr');
      for (const index of [0, 4]) await expect(rows.nth(index)).toBeInViewport({ ratio: 1 });
      await expect(pane.getByRole('group', { name: 'Inspector' })).toBeInViewport({ ratio: 1 });
    }
  });
}

test('a link with a set-up opens the lab, even at the home page’s address', async ({ page }) => {
  await page.goto('/?panes=query,usestate&tool=source&source=recipes/any/ordered-writes.ts');
  await expect(page.getByRole('region', { name: 'useReducer (textbook)' })).toBeAttached();
  await expect(page.getByRole('combobox', { name: /^File of/ })).toHaveText([
    'recipes/any/ordered-writes.ts',
    'recipes/any/ordered-writes.test.ts',
  ]);
  await expectAccessible(page);
});
