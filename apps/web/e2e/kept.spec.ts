// Real reloads, tabs and outages, on the browser's own storage. The hardened versions share the
// queue, so no test is repeated for each.
import { button, expect, expectAccessible, statusOf, test } from './fixtures';

test.use({ expectsFailedRequests: true });

const WRITES = /\/carts\/.+\/items/;
const quantity = (page, name = 'Apron') =>
  page.getByRole('spinbutton', { name: `Quantity of ${name}` });
const storedKeys = (page) => page.evaluate(() => Object.keys(localStorage));

async function onServer(page) {
  const id = await page.evaluate(() => localStorage.getItem('state-lab.cart'));
  const { lines } = await (await page.request.get(`/api/carts/${id}`)).json();
  return Object.fromEntries(lines.map((line) => [line.product.name, line.quantity]));
}

async function openShop(page, id) {
  await page.goto(`/${id}/shop`);
  await button(page, 'Add Apron to cart').click();
  await expect(quantity(page)).toHaveValue('1');
  await expect(page.getByText('Saving…')).toBeHidden();
}

/** The browser's own questions. Each is answered with "leave". */
function dialogsOf(page) {
  const types = [];
  page.on('dialog', (dialog) => {
    types.push(dialog.type());
    void dialog.accept();
  });
  return types;
}

test('clicks survive a reload, and one that had arrived counts once', async ({ page }) => {
  const dialogs = dialogsOf(page);
  await openShop(page, 'reducer');
  await page.route(WRITES, (route) => route.fetch(), { times: 1 });
  await button(page, 'Add Apron to cart').click();
  await expect.poll(() => onServer(page)).toEqual({ Apron: 2 });
  await button(page, 'Increase Apron').dblclick();

  await page.reload();
  await expect.poll(() => storedKeys(page)).toEqual(['state-lab.cart']);
  await expect(quantity(page)).toHaveValue('4');
  expect([await onServer(page), dialogs]).toEqual([{ Apron: 4 }, []]);
});

test('offline changes wait, and another implementation sends them from another screen', async ({
  page,
  context,
}) => {
  await openShop(page, 'reducer');
  await context.setOffline(true);
  await button(page, 'Remove Apron').click();
  await button(page, 'Add Bread tin to cart').click();
  await quantity(page, 'Bread tin').fill('3');
  await button(page, 'Place order').click();
  await expect(page.getByText('3 changes are waiting')).toBeVisible();
  await expect(page.getByText('confirm your order. You are offline')).toBeVisible();
  await expectAccessible(page);
  await page.close();

  await context.setOffline(false);
  const next = await context.newPage();
  await next.goto('/query/users');
  await expect.poll(() => onServer(next)).toEqual({ 'Bread tin': 3 });
  await expect(next.getByRole('link', { name: 'Shop 3' })).toBeVisible();
});

test('two tabs send in the order of the clicks', async ({ page, context }) => {
  await openShop(page, 'reducer');
  const second = await context.newPage();
  await second.goto('/rtk-query/shop');
  await expect(quantity(second)).toHaveValue('1');

  await context.setOffline(true);
  for (const [tab, text] of [
    [second, '5'],
    [page, '9'],
    [second, '7'],
  ]) {
    await quantity(tab).fill(text);
    await quantity(tab).press('Enter');
    for (const each of [page, second]) await expect(quantity(each)).toHaveValue(text);
  }
  await button(page, 'Increase Apron').click();
  await context.setOffline(false);

  await expect.poll(() => storedKeys(page)).toEqual(['state-lab.cart']);
  expect(await onServer(page)).toEqual({ Apron: 8 });
  for (const each of [page, second]) await expect(quantity(each)).toHaveValue('8');
});

test('with storage full, a reload asks first', async ({ page, context }) => {
  await openShop(page, 'redux');
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1; count += 1) {
      try {
        localStorage.setItem(`filler ${count}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await context.setOffline(true);
  await button(page, 'Increase Apron').click();
  await expect(page.getByText('1 change is waiting')).toBeVisible();

  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();
  await context.setOffline(false);
  await expect.poll(() => onServer(page)).toEqual({ Apron: 2 });
});

test('waiting changes still go out after the site’s data is cleared', async ({ page, context }) => {
  await openShop(page, 'redux');
  await context.setOffline(true);
  await button(page, 'Increase Apron').click();
  await expect(page.getByText('1 change is waiting')).toBeVisible();
  await page.evaluate(() => localStorage.clear());
  const sent = page.waitForResponse(WRITES);
  await context.setOffline(false);
  expect((await (await sent).json()).lines).toMatchObject([{ quantity: 2 }]);
});

test('a refusal is told once after a switch, and is forgotten by the next page', async ({
  page,
  context,
  request,
}) => {
  await openShop(page, 'redux');
  await page.getByRole('combobox', { name: 'Implementation' }).selectOption('query');
  // The old page stays until the new one has been downloaded.
  await expect(page.getByRole('link', { name: 'Users' })).toHaveAttribute('href', '/query/users');
  await expect(quantity(page)).toHaveValue('1');
  await context.setOffline(true);
  await button(page, 'Increase Apron').click();
  await request.delete('/api/products/15');
  await context.setOffline(false);

  await expect(page.getByText('Your cart is empty')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveText([/cart change for Apron/]);
  await page.reload();
  await expect.poll(() => storedKeys(page)).toEqual(['state-lab.cart']);
});

test('a feed that goes silent is replaced, and the list is read again', async ({
  page,
  request,
}) => {
  let sockets = 0;
  await page.clock.install();
  await page.routeWebSocket(/changes/, (socket) => {
    sockets += 1;
    if (sockets > 1) socket.connectToServer();
  });
  await page.goto('/redux/users');
  await expect(page.getByText('Live')).toBeVisible();
  await expect(statusOf(page, 'Aaliyah Moreau')).toBeVisible();
  await request.delete('/api/users/83');

  await page.clock.fastForward(50_000);
  await expect(statusOf(page, 'Aaliyah Moreau')).toBeHidden();
  expect(sockets).toBe(2);
});
