// The race kit in a browser: over Playwright against the real server, and in MSW's worker.
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import express from 'express';
import { build } from 'vite';
import { controlNetwork, tryOrders } from '../../../packages/races/src/playwright';
import { mockWorker } from '../plugins/mock-worker';
import { button, expect, test } from './fixtures';

test.use({ expectsFailedRequests: true });

const statesOf = (network, match) =>
  network
    .requests(match)
    .toSorted((a, b) => a.label.localeCompare(b.label))
    .map(({ state }) => state);

for (const scope of ['page', 'context']) {
  test(`holds, fails and loses requests over a ${scope}`, async ({ page, context, request }) => {
    await page.goto('/icon.svg');
    const network = await controlNetwork({ page, context }[scope]);
    const remove = (id) =>
      page.evaluate(
        (path) =>
          fetch(path, { method: 'DELETE' }).then(
            ({ status }) => status,
            ({ name }) => name,
          ),
        `/api/users/${id}`,
      );
    const exists = async (id) => (await request.get(`/api/users/${id}`)).ok();

    const [before, after] = [
      network.holdRequest('DELETE /api/users/1'),
      network.holdAnswer('DELETE /api/users/2'),
    ];
    network.fail('DELETE /api/users/3');
    network.fail('DELETE /api/users/4', 503);
    network.loseAnswer('DELETE /api/users/5');
    const outcomes = Promise.all([1, 2, 3, 4, 5, 6].map(remove));
    await Promise.all([before.caught(), after.caught()]);
    await expect.poll(() => network.requests()).toHaveLength(6);
    await network.settled();
    expect(statesOf(network)).toEqual(['held', 'held', 'failed', 'failed', 'lost', 'answered']);
    expect(await Promise.all([1, 2, 3, 4, 5, 6].map(exists))).toEqual([
      true,
      false,
      true,
      true,
      false,
      false,
    ]);

    await after.release();
    await network.reset();
    expect(await outcomes).toEqual([204, 204, 'TypeError', 503, 'TypeError', 204]);
  });
}

test('a request that the page gives up, or leaves behind, is logged as aborted', async ({
  page,
}) => {
  const network = await controlNetwork(page);
  await page.goto('/reducer/users');
  const slow = network.holdAnswer(/users\?q=/, { times: 2 });
  await page.getByRole('searchbox').fill('marta');
  await slow.caught();
  await page.getByRole('searchbox').fill('zoe');
  await slow.caught(2);
  await expect.poll(() => statesOf(network, /users\?q=/)).toEqual(['aborted', 'held']);

  await page.goto('/icon.svg');
  await slow.release();
  expect(statesOf(network, /users\?q=/)).toEqual(['aborted', 'aborted']);
});

test('it finds the lost quantity in a real browser', async ({ page, request }) => {
  test.setTimeout(90_000);
  const network = await controlNetwork(page);
  await page.goto('/query-textbook/shop');
  await button(page, 'Add Apron to cart').waitFor();
  const cart = `/api/carts/${await page.evaluate(() => localStorage.getItem('state-lab.cart'))}`;

  const search = tryOrders(
    network,
    {
      async setUp() {
        await request.put(`${cart}/items/15`, { data: { quantity: 1 } });
        await page.reload();
        await button(page, 'Increase Apron').waitFor();
      },
      async actions() {
        for (const quantity of ['2', '3']) {
          await button(page, 'Increase Apron').click();
          await expect(page.getByRole('spinbutton')).toHaveValue(quantity);
        }
      },
      check: async () => expect((await (await request.get(cart)).json()).lines[0].quantity).toBe(3),
    },
    { match: /^PUT/ },
  );
  await expect(search).rejects.toThrow(/3 of the 6 possible orders failed/);
});

test('it works in MSW’s worker', async ({ page }, testInfo) => {
  const outDir = testInfo.outputPath('page');
  const root = fileURLToPath(new URL('races-in-worker', import.meta.url));
  await build({
    configFile: false,
    root,
    logLevel: 'error',
    plugins: [mockWorker()],
    build: { outDir },
  });
  const host = express().use(express.static(outDir)).listen(0, '127.0.0.1');
  await once(host, 'listening');
  try {
    await page.goto(`http://127.0.0.1:${host.address().port}`);
    await expect(page.locator('body')).toHaveText('8, 503, TypeError, 7');
  } finally {
    host.close().closeAllConnections();
  }
});
