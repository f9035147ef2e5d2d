// What a person needs to see is in view, and whole.
import { button, expect, expectAccessible, statusOf, test } from './fixtures';

const LAPTOP = { width: 1280, height: 650 };
const PHONE = { width: 360, height: 640 };
const ZOOMED = { width: 640, height: 400 };
const LONG = 'Wolfeschlegelsteinhausenbergerdorff the Elder, of Llanfairpwllgwyngyll and beyond';

test.use({ expectsFailedRequests: true });

/** Runs in the page. Unlike `toBeInViewport`, it notices when something lies on top. */
function isUncovered(element) {
  const { left, top, width, height } = element.getClientRects()[0];
  return [top + 2, top + height - 2].every((y) =>
    element.contains(document.elementFromPoint(left + width / 2, y)),
  );
}

const expectInView = (locator) => expect.poll(() => locator.evaluate(isUncovered)).toBe(true);

/** The text that its box cuts short, or that has no room in its select. */
const cutText = (page) =>
  page.locator('[data-shell]').evaluate((shell) =>
    [...shell.querySelectorAll(':not(.visually-hidden, input, textarea, option, optgroup)')]
      .filter((element) => {
        const style = getComputedStyle(element);
        if (!element.matches('select')) {
          const clips = style.overflow !== 'visible' && style.overflowY !== 'auto';
          return clips && element.scrollWidth > element.clientWidth;
        }
        const pen = document.createElement('canvas').getContext('2d');
        pen.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
        const padding = parseFloat(style.paddingLeft) + parseFloat(style.paddingRight);
        const { width } = pen.measureText(element.selectedOptions[0].text);
        const lines = Math.ceil(width / (element.clientWidth - padding));
        if (style.whiteSpace !== 'normal') return lines > 1;
        return lines * parseFloat(style.fontSize) > element.clientHeight;
      })
      .map((element) => element.selectedOptions?.[0].text ?? element.textContent),
  );

const refuse = (page, address) =>
  page.route(address, (route) =>
    route.request().method() === 'GET'
      ? route.continue()
      : route.fulfill({
          status: 409,
          contentType: 'application/problem+json',
          json: {
            type: 'about:blank',
            title: 'Conflict',
            status: 409,
            code: 'out_of_stock',
            detail: 'There are none left.',
          },
        }),
  );

async function fillCart(page) {
  await page.goto('/redux/shop?sort=stock&order=desc');
  const adds = page.getByRole('button', { name: /^Add .* to cart$/ });
  await expect(adds).toHaveCount(10);
  for (const add of await adds.all()) await add.click();
  await expect(page.getByRole('spinbutton')).toHaveCount(10);
  await expect(page.getByText('Saving…')).toBeHidden();
  return adds;
}

async function expectFocusInView(page, key, presses) {
  for (let count = 0; count < presses; count += 1) {
    await page.keyboard.press(key);
    const focused = await page.evaluateHandle(() => document.activeElement);
    expect(await focused.evaluate(isUncovered), `${key}, press ${count + 1}`).toBe(true);
  }
}

for (const [device, viewport] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  test.describe(`on a ${device}`, () => {
    test.use({ viewport });

    test('a long cart’s refusal is in view, and so is why its changes wait', async ({
      page,
      context,
    }) => {
      const adds = await fillCart(page);
      const refusal = page.getByRole('alert').filter({ hasText: 'There are none left.' });
      await refuse(page, '**/api/carts/*/items');
      await adds.first().click();
      await expectInView(refusal);

      await page.unrouteAll();
      await context.setOffline(true);
      await adds.nth(1).click();
      await expectInView(page.getByText('Your changes will be sent'));
      await expectInView(button(page, 'Discard them'));
      await expectInView(refusal);
      await expectAccessible(page);

      await page.getByRole('spinbutton').first().focus();
      await expectFocusInView(page, 'Tab', 41);
      await expect(button(page, 'Place order')).toBeFocused();
    });

    test('the outcome of a long cart’s order is in view', async ({ page }) => {
      await fillCart(page);
      async function orderAt(block) {
        const order = button(page, 'Place order');
        await order.evaluate((each, edge) => each.scrollIntoView({ block: edge }), block);
        await order.click();
      }
      await refuse(page, '**/api/carts/*/orders');
      await orderAt('end');
      await expectInView(page.getByRole('alert'));

      await page.unrouteAll();
      await orderAt('start');
      await expect(page.getByText('Your cart is empty.')).toBeVisible();
      await expectInView(page.getByText('Thank you!'));
    });

    test('names and states are whole, on every screen', async ({ page, request }) => {
      const headers = { 'If-Match': '*' };
      await request.patch('/api/users/42', {
        headers,
        data: { name: `Aa ${LONG}`, status: 'suspended' },
      });
      const category = await (
        await request.post('/api/categories', { data: { name: LONG.slice(0, 60), parentId: 1 } })
      ).json();
      const name = `Aa ${LONG.slice(0, 57)}`;
      await request.post('/api/products', {
        data: { name, price: 100, stock: 5, categoryId: category.id },
      });

      await page.goto('/redux-textbook/users');
      await button(page, `Delete Aa ${LONG}`).click();
      expect.soft(await cutText(page)).toEqual([]);
      await expectInView(page.getByText(`Delete Aa ${LONG}?`));
      await expectAccessible(page);

      await page.goto('/redux/users/42');
      await expect(page.getByLabel('Bio')).toBeVisible();
      expect.soft(await cutText(page)).toEqual([]);

      await page.goto('/redux/shop');
      await button(page, `Add ${name} to cart`).click();
      await expect(page.getByRole('spinbutton')).toBeVisible();
      expect.soft(await cutText(page)).toEqual([]);
      await expectAccessible(page);

      await page.goto(`/redux/catalogue?categoryId=${category.id}`);
      await button(page, `Edit ${name}`).click();
      await page.getByRole('textbox', { name: 'New product name' }).fill(LONG.slice(0, 60));
      await page.keyboard.press('Enter');
      await button(page, `Delete ${name}`).click();
      expect.soft(await cutText(page)).toEqual([]);
      await expectAccessible(page);
    });
  });
}

for (const [device, viewport] of Object.entries({ laptop: LAPTOP, phone: PHONE, zoom: ZOOMED })) {
  test(`${device}: the focus is not under the header, the banner or a notice`, async ({
    page,
    context,
  }) => {
    await page.setViewportSize(viewport);
    await page.goto('/redux/users?pageSize=20');
    await expect(page.getByText('Page 1 of 12')).toBeVisible();
    let failedReads = 0;
    page.on('requestfailed', (request) => {
      if (request.url().includes('/api/users?')) failedReads += 1;
    });
    await context.setOffline(true);
    await statusOf(page, 'Aaliyah Santos').selectOption('invited');
    await expect(page.getByText('could not confirm')).toBeVisible();
    // The store refetches at once, and sync/ asks again a moment later. Each read takes the Retry
    // button out of the tab order until it has failed.
    await expect.poll(() => failedReads).toBe(2);
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    await expect(page.getByRole('alert')).toContainText(['Could not refresh', 'could not confirm']);

    await page.getByRole('searchbox').focus();
    await expectFocusInView(page, 'Tab', 76);
    await expectFocusInView(page, 'Shift+Tab', 78);
    await expect(button(page, 'Refresh')).toBeFocused();
  });
}

test('the focus is not under the question about a deletion', async ({ page }) => {
  await page.goto('/redux/users');
  await button(page, 'Delete Aaliyah Santos').click();
  await expectFocusInView(page, 'Shift+Tab', 2);
});

test('a pane’s panel of waiting changes stays in view as it scrolls', async ({ page, context }) => {
  await page.goto('/compare');
  const pane = page.getByRole('region', { name: 'Redux Toolkit', exact: true });
  await pane.getByRole('link', { name: 'Shop' }).click();
  await expect(button(pane, 'Add Apron to cart')).toBeVisible();
  await context.setOffline(true);
  await button(pane, 'Add Apron to cart').click();
  await pane.getByRole('heading', { name: 'Order history' }).scrollIntoViewIfNeeded();
  await expectInView(button(pane, 'Discard them'));
});

test('the panel of waiting changes does not open under the finger', async ({ page, context }) => {
  await page.setViewportSize(PHONE);
  await page.goto('/redux/shop');
  const quantity = page.getByRole('spinbutton');
  await button(page, 'Add Apron to cart').click();
  await quantity.fill('5');
  await quantity.press('Enter');
  await expect(page.getByText('Saving…')).toBeHidden();
  const minus = button(page, 'Decrease Apron');
  await minus.evaluate((each) => each.scrollIntoView({ block: 'end' }));
  await context.setOffline(true);

  await minus.click();
  await expectInView(button(page, 'Discard them'));
  await expectInView(minus);
  await expectInView(page.getByRole('link', { name: 'Users' }));
  await expectFocusInView(page, 'Shift+Tab', 10);
});

test('a failed refresh of the cart moves none of its buttons', async ({ page }) => {
  await page.goto('/redux/shop');
  await button(page, 'Add Apron to cart').click();
  const places = () =>
    Promise.all(['Increase Apron', 'Place order'].map((name) => button(page, name).boundingBox()));
  const before = await places();

  await page.route('**/api/carts/*', (route) => route.abort());
  await button(page, 'Increase Apron').click();

  await expect(page.getByText('Could not refresh the cart')).toBeVisible();
  expect(await places()).toEqual(before);
});

test('the newest of many notices is in view', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto('/redux/shop');
  await refuse(page, '**/api/carts/*/items');
  for (const name of ['Apron', 'Baking sheet', 'Bicycle bell', 'Bread tin', 'Burr grinder']) {
    await button(page, `Add ${name} to cart`).press('Enter');
    await expectInView(page.getByRole('alert').filter({ hasText: name }));
  }
});

test('the offline banner covers nothing on a phone', async ({ page, context }) => {
  await page.setViewportSize(PHONE);
  await page.goto('/redux/users');
  await expect(page.getByText('Live')).toBeVisible();
  await context.setOffline(true);
  await expectInView(page.getByText(/^You are offline\. /));
  await expectInView(button(page, 'Refresh'));
});

test('a printed tree and a printed bio are whole', async ({ page, request }) => {
  const hiddenHeight = (box) => box.evaluate((each) => each.scrollHeight - each.clientHeight);
  for (let number = 1; number <= 40; number += 1) {
    await request.post('/api/categories', { data: { name: `Shelf ${number}`, parentId: 1 } });
  }
  await page.emulateMedia({ media: 'print' });
  await page.goto('/redux/catalogue');
  for (const viewport of [LAPTOP, PHONE]) {
    await page.setViewportSize(viewport);
    expect.soft(await hiddenHeight(page.getByRole('tree'))).toBe(0);
  }

  await page.goto('/redux/users/42');
  await page.getByLabel('Bio').fill('A line\n'.repeat(20));
  expect(await hiddenHeight(page.getByLabel('Bio'))).toBe(0);
});

test.describe('an implementation that cannot be downloaded', () => {
  const switcher = (page) => page.getByRole('combobox', { name: 'Implementation' });

  test('leaves the page as it is, and can be chosen again', async ({ page, context }) => {
    await page.goto('/redux/users?page=2');
    await expect(page.getByText('Page 2 of')).toBeVisible();
    await context.setOffline(true);
    await switcher(page).selectOption('query');
    await expect(page.getByRole('alert')).toContainText('Could not load TanStack Query');
    await expect(page.getByText('Page 2 of')).toBeVisible();
    await expect(page).toHaveURL('/redux/users?page=2');
    await expect(switcher(page)).toHaveValue('redux');
    await expectAccessible(page);

    await context.setOffline(false);
    await switcher(page).selectOption('query');
    await expect(page).toHaveURL('/query/users?page=2');
    await expect(page.getByText('Page 2 of')).toBeVisible();
    await expect(page.getByRole('alert')).toBeHidden();
  });

  test('says so under the header when Back leads to it', async ({ page }) => {
    await page.goto('/query/users');
    await switcher(page).selectOption('redux');
    await expect(page).toHaveURL('/redux/users');
    // Being offline would not do: the browser still has this script in its cache.
    await page.route('**/assets/query-*.js', (route) => route.abort());
    await page.reload();
    await expect(page.getByText('Page 1 of')).toBeVisible();

    await page.goBack();
    await expect(page.getByRole('alert')).toContainText('Could not load TanStack Query');
    await expect(switcher(page)).toBeVisible();
    await expectAccessible(page);
    await page.goForward();
    await expect(page.getByText('Page 1 of')).toBeVisible();

    await page.goBack();
    await expect(page.getByRole('alert')).toBeVisible();
    await page.unrouteAll();
    await button(page, 'Retry').click();
    await expect(page.getByText('Page 1 of')).toBeVisible();
    await expect(switcher(page)).toHaveValue('query');
  });
});

test('on a laptop the cart stays in view as the products grow', async ({ page }) => {
  await page.setViewportSize(LAPTOP);
  await page.goto('/redux/shop?page=3');
  await button(page, 'Add Apron to cart').click();
  await page
    .getByRole('button', { name: /^Add .* to cart/ })
    .nth(29)
    .click();
  await expectInView(page.getByRole('spinbutton', { name: 'Quantity of Apron' }));
});
