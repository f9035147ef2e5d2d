// Outages of the real server, at the app's real timings. The hardened versions share the queue, so
// each outage is shown on one of them.
import { startBuiltServer } from './built-server';
import { button, expect, expectAccessible, test } from './fixtures';

const WRITES = /\/carts\/.+\/items/;
const PATIENCE = { timeout: 30_000 };

test.use({ expectsFailedRequests: true });
test.describe.configure({ timeout: 180_000 });

async function openShop(page, address) {
  await page.goto(address);
  await expect(page.getByText('Live')).toBeVisible();
  await expect(page.getByText('Your cart is empty')).toBeVisible();
}

/** Adds are relative, so one that arrived twice would show. */
async function makeThreeChanges(page) {
  for (const name of ['Apron', 'Apron', 'Bread tin']) {
    await button(page, `Add ${name} to cart`).click();
  }
}

async function expectWaiting(page, reason) {
  await expect(page.getByText(reason)).toBeVisible(PATIENCE);
  await expect(page.getByText('3 changes are waiting')).toBeVisible();
}

async function expectEachChangeOnce(page) {
  await expect.poll(() => page.evaluate(() => localStorage.length), PATIENCE).toBe(1);
  const id = await page.evaluate(() => localStorage.getItem('state-lab.cart'));
  const { lines, version } = await (await fetch(new URL(`/api/carts/${id}`, page.url()))).json();
  expect([lines.map(({ quantity }) => quantity), version]).toEqual([[2, 1], 3]);
  await expect(page.getByRole('link', { name: 'Shop 3' })).toBeVisible();
  await expect(page.getByText(/cart change for/)).toBeHidden();
}

test('a suspended server', async ({ page }) => {
  test.skip(process.platform === 'win32', 'It needs SIGSTOP.');
  const { url, pid, stop } = await startBuiltServer({ DATABASE_URL: ':memory:' });
  try {
    await openShop(page, `${url}/redux/shop`);
    let attempts = 0;
    page.on('request', (request) => WRITES.test(request.url()) && (attempts += 1));
    process.kill(pid, 'SIGSTOP');
    await makeThreeChanges(page);
    await expectWaiting(page, 'The server took too long');
    // More than any other write gets. All of them reach the server when it wakes.
    await expect.poll(() => attempts, { timeout: 60_000 }).toBeGreaterThan(3);
    process.kill(pid, 'SIGCONT');
    await expectEachChangeOnce(page);
  } finally {
    process.kill(pid, 'SIGCONT');
    await stop();
  }
});

test('refused requests, while the feed is silent but open', async ({ page }) => {
  await page.routeWebSocket(/changes/, () => {});
  await openShop(page, '/reducer/shop');
  let refused = 0;
  await page.route(/\/api\//, (route) => {
    refused += 1;
    return route.abort('connectionrefused');
  });
  await makeThreeChanges(page);
  await expectWaiting(page, 'The server could not be reached');
  await expect.poll(() => refused, PATIENCE).toBeGreaterThan(4);
  await expect(page.getByText('Live')).toBeVisible();
  await page.unrouteAll();
  await expectEachChangeOnce(page);
});

test('a run of 503s after the write has arrived, and a reload', async ({ page }) => {
  await openShop(page, '/query/shop');
  await page.route(WRITES, async (route) => {
    await route.fetch();
    await route.fulfill({ status: 503, body: 'Service Unavailable' });
  });
  await makeThreeChanges(page);
  await expectWaiting(page, 'The server answered 503');
  await page.reload();
  await expectWaiting(page, 'The server answered 503');
  await expectAccessible(page);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await expectEachChangeOnce(page);
});

test.describe('the server’s rate limit', () => {
  // Room for the three changes in one minute, and no more.
  test.use({ serverSettings: { RATE_LIMIT: '3' } });

  test('is waited out, with no request before its Retry-After', async ({ page, request }) => {
    await openShop(page, '/rtk-query/shop');
    let limited = 0;
    page.on('response', (answer) => answer.status() === 429 && (limited += 1));
    for (let used = 0; used < 3; used += 1) await request.delete('/api/users/999999');
    await makeThreeChanges(page);
    await expectWaiting(page, 'Too many changes');
    await expect(page.getByText('3 changes are waiting')).toBeHidden({ timeout: 90_000 });
    await expectEachChangeOnce(page);
    expect(limited).toBe(1);
  });
});
