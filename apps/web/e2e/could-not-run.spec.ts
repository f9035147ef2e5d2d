// A real server is stopped and started again under a scenario.
import { startBuiltServer } from './built-server';
import { button, expect, expectAccessible, test as base } from './fixtures';

const NAMES = ['Redux Toolkit (textbook)', 'Redux Toolkit'];
const pane = (page, name) => page.getByRole('region', { name, exact: true });

const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async server({}, provide, testInfo) {
    const settings = { DATABASE_URL: testInfo.outputPath('test.db') };
    let running = await startBuiltServer(settings);
    const { url } = running;
    await provide({
      url,
      stop: () => running.stop(),
      async start() {
        running = await startBuiltServer({ ...settings, PORT: new URL(url).port });
      },
    });
    await running.stop();
  },
  baseURL: ({ server }, provide) => provide(server.url),
});
test.use({ expectsFailedRequests: true });

async function expectNoneRan(page, reason) {
  for (const name of NAMES) {
    await expect(pane(page, name).getByRole('status').last()).toHaveText('Could not run');
    await expect(pane(page, name)).toContainText(reason);
  }
}

test('after a restart no pane is scored, and each offers to start again', async ({
  page,
  server,
}) => {
  await page.goto('/compare?panes=redux-textbook,redux&scenario=blip');
  await button(page, 'Step').click();
  await expect(pane(page, NAMES[1])).toContainText('Nothing wrong so far');
  await server.stop();
  await server.start();
  await button(page, 'Step').click();
  await expectNoneRan(page, 'Its sandbox has gone');
  await expectAccessible(page);

  await server.stop();
  await button(page, `Start again: ${NAMES[1]}`).click();
  await expectNoneRan(page, 'The server could not be reached');

  await server.start();
  await button(page, `Start again: ${NAMES[1]}`).click();
  await expect(pane(page, NAMES[1])).toContainText('Passed');
});

test('"Run all" halts where the server went, scores nothing there, and goes on', async ({
  page,
  server,
}) => {
  const results = page.getByRole('table', { name: 'Results' });
  const count = async () => parseInt(await page.getByText(/^\d+ of \d+ run$/).textContent(), 10);
  await page.goto('/compare?tool=scenarios&panes=redux-textbook,redux');
  await button(page, 'Run all').click();
  await expect.poll(count, { timeout: 30_000 }).toBeGreaterThan(0);
  await server.stop();
  await expect(button(page, 'Run all')).toBeVisible({ timeout: 30_000 });
  await expect(results.locator('[aria-current=true] td').last()).toHaveText('could not run');
  await expect(results.locator('[data-status=failed]')).toHaveCount(0);

  const before = await count();
  await server.start();
  await button(page, `Start again: ${NAMES[1]}`).click();
  await expect.poll(count, { timeout: 30_000 }).toBeGreaterThan(before + 1);
  await expect(results).not.toContainText('could not run');
});
