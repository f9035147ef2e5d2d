// What `npm run build:site` writes, on a host that only serves files, under a sub-path.
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import express from 'express';
import { button, expect, statusOf, test as base } from './fixtures';

const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async baseURL({}, provide) {
    const site = express.static(fileURLToPath(new URL('../../../dist/site', import.meta.url)));
    const host = express().use('/some/where', site).listen(0, '127.0.0.1');
    await once(host, 'listening');
    await provide(`http://127.0.0.1:${host.address().port}/some/where/`);
    host.close().closeAllConnections();
  },
});

test('the path works, and its links survive a reload', async ({ page }) => {
  const pane = (name) => page.getByRole('region', { name, exact: true });
  await page.goto('./');
  await expect(page.getByText('Mock data')).toBeVisible();
  await pane('Start here').getByRole('link', { name: 'RTK Query' }).click();
  await expect(pane('RTK Query')).toBeVisible();
  await page.reload();
  await expect(pane('RTK Query (textbook)')).toContainText('Should be Apron: 3', {
    timeout: 30_000,
  });
  await expect(pane('RTK Query')).toContainText('Passed');
  await button(page, 'Copy the recipe').click();
  await expect(page.getByText('Copied')).toBeVisible();

  await page.getByRole('link', { name: 'Open alone: RTK Query', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Users');
  await button(page, 'Next page').click();
  await page.reload();
  await statusOf(page, 'Anders Chaudhry').selectOption('suspended');
  await expect(page.getByText('Live')).toBeVisible();
  await expect(page.locator('dd').last()).toHaveText('34');

  await page.getByRole('link', { name: 'State Lab' }).click();
  await page.getByRole('link', { name: 'Scorecard' }).click();
  await page.reload();
  await expect(page.getByRole('table', { name: 'Which to choose' })).toBeVisible();
});

test('the tour is there, and leads to a running screen', async ({ page, context }) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'Take the tour' }).click();
  const opened = context.waitForEvent('page');
  await page.getByRole('link', { name: 'Run it: useReducer (textbook)' }).first().click();
  await expect(statusOf(await opened, 'Aaliyah Santos')).toBeVisible();
});

const FORGETTINGS = {
  async 'a reload is called off'(page) {
    await page.evaluate(() => addEventListener('beforeunload', (event) => event.preventDefault()));
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
    await page.evaluate(() => void setTimeout(() => location.reload()));
    await asked;
  },
  async 'the browser stops the idle worker'(page) {
    const browser = await page.context().newCDPSession(page);
    await browser.send('ServiceWorker.enable');
    await browser.send('ServiceWorker.stopAllWorkers');
  },
};

for (const [event, forget] of Object.entries(FORGETTINGS)) {
  test(`the mock still answers, with its data, after ${event}`, async ({ page }) => {
    await page.goto('./#/usestate/users');
    await button(page, 'Refresh').click();
    await statusOf(page, 'Aaliyah Santos').selectOption('suspended');
    await expect(page.locator('dd').last()).toHaveText('34');
    await forget(page);
    await button(page, 'Next page').click();
    await statusOf(page, 'Anders Chaudhry').selectOption('suspended');
    await expect(page.locator('dd').last()).toHaveText('35');
  });
}

test('on plain HTTP it says what it needs', async ({ page, baseURL }) => {
  await page.goto(baseURL.replace('127.0.0.1', 'state-lab.test'));
  await expect(page.getByText('Open this over HTTPS, or on localhost')).toBeVisible();
});
