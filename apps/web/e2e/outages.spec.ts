// Outages of the real server, at the app's real timings. Each test has a page for every hardened
// implementation, with a cart of its own, so that they wait out one outage together.
import { startBuiltServer } from './built-server';
import { button, expect, expectAccessible, hardenedImplementations, test } from './fixtures';

const WRITES = /\/carts\/.+\/items/;
const PATIENCE = { timeout: 30_000 };

async function openShops(browser, url, prepare = async (_page) => {}) {
  const pages = [];
  for (const { id } of hardenedImplementations) {
    const page = await browser.newPage();
    await prepare(page);
    await page.goto(`${url}/${id}/shop`);
    await expect(page.getByText('Live')).toBeVisible();
    await expect(page.getByText('Your cart is empty')).toBeVisible();
    pages.push(page);
  }
  return pages;
}

/** Adds are relative, so one that arrived twice would show. */
async function makeThreeChanges(pages) {
  for (const page of pages) {
    for (const name of ['Apron', 'Apron', 'Bread tin']) {
      await button(page, `Add ${name} to cart`).click();
    }
  }
}

async function expectWaiting(pages, reason) {
  for (const page of pages) {
    await expect(page.getByText(reason)).toBeVisible(PATIENCE);
    await expect(page.getByText('3 changes are waiting')).toBeVisible();
  }
}

async function expectEachChangeOnce(pages, url) {
  for (const page of pages) {
    await expect.poll(() => page.evaluate(() => localStorage.length), PATIENCE).toBe(1);
    const id = await page.evaluate(() => localStorage.getItem('state-lab.cart'));
    const { lines, version } = await (await fetch(`${url}/api/carts/${id}`)).json();
    expect([lines.map(({ quantity }) => quantity), version]).toEqual([[2, 1], 3]);
    await expect(page.getByRole('link', { name: 'Shop 3' })).toBeVisible();
    await expect(page.getByText(/cart change for/)).toBeHidden();
    await page.close();
  }
}

test.describe.configure({ timeout: 180_000 });

test('a suspended server', async ({ browser }) => {
  test.skip(process.platform === 'win32', 'It needs SIGSTOP.');
  const { url, pid, stop } = await startBuiltServer({ DATABASE_URL: ':memory:' });
  try {
    const pages = await openShops(browser, url);
    const attempts = pages.map(() => 0);
    pages.forEach((page, index) =>
      page.on('request', (request) => WRITES.test(request.url()) && (attempts[index] += 1)),
    );
    process.kill(pid, 'SIGSTOP');
    await makeThreeChanges(pages);
    await expectWaiting(pages, 'The server took too long');
    // More than any other write gets. All of them reach the server when it wakes.
    await expect.poll(() => Math.min(...attempts), { timeout: 60_000 }).toBeGreaterThan(3);
    process.kill(pid, 'SIGCONT');
    await expectEachChangeOnce(pages, url);
  } finally {
    process.kill(pid, 'SIGCONT');
    await stop();
  }
});

test('refused requests, while the feed is silent but open', async ({ browser, baseURL }) => {
  const pages = await openShops(browser, baseURL, (page) =>
    page.routeWebSocket(/changes/, () => {}),
  );
  const refused = pages.map(() => 0);
  for (const [index, page] of pages.entries()) {
    await page.route(/\/api\//, (route) => {
      refused[index] += 1;
      return route.abort('connectionrefused');
    });
  }
  await makeThreeChanges(pages);
  await expectWaiting(pages, 'The server could not be reached');
  await expect.poll(() => Math.min(...refused), PATIENCE).toBeGreaterThan(4);
  for (const page of pages) {
    await expect(page.getByText('Live')).toBeVisible();
    await page.unrouteAll();
  }
  await expectEachChangeOnce(pages, baseURL);
});

test('a run of 503s after the write has arrived, and a reload', async ({ browser, baseURL }) => {
  const pages = await openShops(browser, baseURL);
  for (const page of pages) {
    await page.route(WRITES, async (route) => {
      await route.fetch();
      await route.fulfill({ status: 503, body: 'Service Unavailable' });
    });
  }
  await makeThreeChanges(pages);
  await expectWaiting(pages, 'The server answered 503');
  for (const page of pages) await page.reload();
  await expectWaiting(pages, 'The server answered 503');
  await expectAccessible(pages[0]);
  for (const page of pages) await page.unrouteAll({ behavior: 'ignoreErrors' });
  await expectEachChangeOnce(pages, baseURL);
});

test.describe('the server’s rate limit', () => {
  // Room for the twelve changes in one minute, and no more.
  test.use({ serverSettings: { RATE_LIMIT: '12' } });

  test('is waited out, with no request before its Retry-After', async ({ browser, baseURL }) => {
    const pages = await openShops(browser, baseURL);
    let limited = 0;
    for (const page of pages) {
      page.on('response', (answer) => answer.status() === 429 && (limited += 1));
    }
    for (let used = 0; used < 12; used += 1) {
      await fetch(`${baseURL}/api/users/999999`, { method: 'DELETE' });
    }
    await makeThreeChanges(pages);
    await expectWaiting(pages, 'Too many changes');
    await expect(pages[0].getByText('3 changes are waiting')).toBeHidden({ timeout: 90_000 });
    await expectEachChangeOnce(pages, baseURL);
    expect(limited).toBe(pages.length);
  });
});
