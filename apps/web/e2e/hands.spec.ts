// What only a real mouse, keyboard and layout can show.
import { translate } from '../test/translate';
import {
  button,
  expect,
  expectAccessible,
  hardenedImplementations,
  statusOf,
  test,
} from './fixtures';

const scrolled = (page) => page.evaluate(() => scrollY);

/** Presses a control, and returns how far it has moved by the time of the release. */
async function slowClick(page, control, meanwhile) {
  await control.scrollIntoViewIfNeeded();
  const before = await control.boundingBox();
  await page.mouse.move(before.x + before.width / 2, before.y + before.height / 2);
  await page.mouse.down();
  await meanwhile();
  const after = await control.boundingBox();
  await page.mouse.up();
  return Math.round(after.y - before.y);
}

test('a control stays under the mouse while a hint goes, or a message comes', async ({ page }) => {
  await page.goto('/redux/shop');
  for (const name of ['Apron', 'Bread tin']) await button(page, `Add ${name} to cart`).click();
  await page.getByRole('textbox', { name: 'Coupon code' }).fill('FIVEOFF');
  await button(page, 'Apply coupon').click();
  await expect(page.getByText('Add $2.00 more')).toBeVisible();
  const aprons = page.getByRole('spinbutton', { name: 'Quantity of Apron' });

  await aprons.fill('0');
  const seeMessage = () => expect(page.getByRole('alert')).toBeVisible();
  expect(await slowClick(page, button(page, 'Decrease Bread tin'), seeMessage)).toBe(0);

  await aprons.fill('');
  await aprons.pressSequentially('2,0');
  const seeHintGo = () => expect(page.getByText('Add $2.00 more')).toBeHidden();
  expect(await slowClick(page, button(page, 'Place order'), seeHintGo)).toBe(0);
  await expect(page.getByText('Order 1 is confirmed, for $57.00')).toBeVisible();
});

test('a confirmation needs its own press', async ({ page }) => {
  async function holdEnterOn(control) {
    await control.focus();
    for (let repeats = 0; repeats < 6; repeats += 1) await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
  }
  await page.goto('/redux/users');
  await holdEnterOn(button(page, 'Delete Aaliyah Santos'));
  await expect(button(page, 'Confirm delete')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(statusOf(page, 'Aaliyah Santos')).toBeHidden();

  await page.getByRole('link', { name: 'Catalogue' }).click();
  await holdEnterOn(button(page, 'Edit Apron'));
  await page.getByRole('textbox', { name: 'Price of Apron' }).fill('25');
  const users = page.getByRole('link', { name: 'Users' });
  await holdEnterOn(users);
  await expect(button(page, 'Keep editing')).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(users).toBeFocused();
});

test('a double click removes one of the new products', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 1400 });
  await page.goto('/redux/catalogue');
  for (const name of ['Aa', 'Bb', 'Cc']) {
    await page.getByRole('textbox', { name: 'New product name' }).fill(name);
    await page.keyboard.press('Enter');
  }
  await button(page, 'Remove Aa').dblclick();
  await expect(page.getByRole('button', { name: /^Remove / })).toHaveCount(2);
});

test('Back passes within a screen that has a draft, and asks at its edge', async ({ page }) => {
  await page.goto('/redux/users');
  await page.getByRole('link', { name: 'Catalogue' }).click();
  await page.getByRole('textbox', { name: 'New product name' }).fill('Jug');
  await button(page, 'Next page').click();
  await page.evaluate(() => history.back());
  await expect(page.getByText('Page 1 of 6')).toBeVisible();
  await page.evaluate(() => history.back());
  await button(page, 'Discard changes').click();
  await expect(page).toHaveURL('/redux/users');
});

for (const { id, name } of hardenedImplementations) {
  test(`${name}: a long list keeps its place, and the next page opens at its top`, async ({
    page,
  }) => {
    await page.goto(`/${id}/users?pageSize=100`);
    const links = page.getByRole('table', { name: 'Users' }).getByRole('link');
    await links.nth(70).scrollIntoViewIfNeeded();
    const place = await scrolled(page);
    expect(place).toBeGreaterThan(2000);

    for (const way of ['Save', 'Cancel']) {
      await links.nth(70).click();
      await expect(page.getByRole('heading', { level: 1 })).toBeInViewport();
      await button(page, way).click();
      await expect(links).toHaveCount(100);
      expect(await scrolled(page)).toBe(place);
    }

    await links.nth(70).click();
    await expect(button(page, 'Save')).toBeVisible();
    await page.goBack();
    await expect(links).toHaveCount(100);
    expect(await scrolled(page)).toBe(place);

    await button(page, 'Next page').click();
    await expect(page.getByText('Page 2 of 3')).toBeInViewport();
    await expect(links.first()).toBeInViewport();
  });
}

test('a page turn changes every row at once', async ({ page }) => {
  await page.goto('/redux/users?pageSize=50');
  await expect(page.locator('tbody a')).toHaveCount(50);
  await button(page, 'Next page').click();
  await expect(page.getByText('51–100 of')).toBeVisible();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);

  const newRows = await button(page, 'Previous page').evaluate((previous) => {
    const old = new Set(document.querySelectorAll('tbody tr'));
    return new Promise((resolve) => {
      new MutationObserver(() =>
        resolve([...document.querySelectorAll('tbody tr')].filter((row) => !old.has(row)).length),
      ).observe(document.querySelector('tbody'), { childList: true });
      previous.click();
    });
  });
  expect(newRows).toBe(50);
});

test('three pages turned in one task are three entries in the history', async ({ page }) => {
  await page.goto('/redux/users');
  await expect(page.getByText('Page 1 of 24')).toBeVisible();
  await button(page, 'Next page').evaluate((next) => [1, 2, 3].forEach(() => next.click()));
  for (const number of [4, 3, 2]) {
    await expect(page).toHaveURL(`/redux/users?page=${number}`);
    await expect(page.getByText(`Page ${number} of 24`)).toBeVisible();
    await page.goBack();
  }
  await expect(page).toHaveURL('/redux/users');
});

for (const [way, between] of Object.entries({ held: [], 'pressed twice': ['up'] })) {
  test(`an arrow key ${way} saves only the last status, and stops at its row`, async ({
    page,
    request,
  }) => {
    await page.goto('/redux/users?status=active');
    const selects = page.getByRole('combobox', { name: /^Status of/ });
    const next = page.getByRole('combobox', {
      name: await selects.nth(1).getAttribute('aria-label'),
    });
    await selects.first().focus();
    await page.keyboard.down('ArrowDown');
    for (const move of [...between, 'down', 'up']) await page.keyboard[move]('ArrowDown');
    await expect(page.getByRole('row').filter({ has: next })).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await expect(next).toHaveValue('active');
    const { byStatus } = await (await request.get('/api/users/summary')).json();
    expect(byStatus).toMatchObject({ invited: 47, suspended: 34 });
  });
}

for (const key of ['Enter', 'Space']) {
  test(`a second ${key} removes nothing more`, async ({ page }) => {
    const removals = page.getByRole('button', { name: /^Remove / });
    async function pressTwice(control) {
      await control.press(key);
      await expect(control).toBeHidden();
      await page.keyboard.press(key);
    }
    await page.goto('/redux/shop');
    for (const name of ['Apron', 'Bread tin']) await button(page, `Add ${name} to cart`).click();
    await pressTwice(button(page, 'Remove Apron'));
    await expect(removals).toHaveCount(1);
    await page.keyboard.press('Tab');
    await expect(button(page, 'Decrease Bread tin')).toBeFocused();

    await page.getByRole('link', { name: 'Catalogue' }).click();
    await button(page, 'Delete Apron').click();
    await button(page, 'Confirm delete').press(key);
    await expect(button(page, 'Delete Apron')).toBeHidden();
    await page.keyboard.press(key);
    await expect(page.getByRole('listitem').first()).toBeFocused();

    for (const name of ['Aa', 'Bb']) {
      await page.getByRole('textbox', { name: 'New product name' }).fill(name);
      await page.keyboard.press('Enter');
    }
    await pressTwice(button(page, 'Remove Aa'));
    await expect(removals).toHaveCount(1);
  });
}

test('a translated lab keeps working, and stays current', async ({ page }) => {
  await page.goto('/compare?tool=network&inspector=on');
  const panes = page.getByRole('region', { name: 'useReducer', exact: true });
  await expect(statusOf(panes, 'Aaliyah Santos')).toBeVisible();
  await page.evaluate(translate);

  await page.getByRole('slider', { name: 'Latency' }).fill('50');
  await expect(page.getByText('50 ms')).toBeVisible();
  await button(panes, 'Next page').click();
  await expect(panes).toContainText('Page 2 of 24');
  await expect(panes.getByRole('listitem').first()).toContainText(/page=2.* 200$/);
  await button(page, 'Scenarios').click();
  await page.getByRole('button', { name: /^blip/ }).click();
  await button(page, 'Play').click();
  await expect(panes).toContainText('Passed', { timeout: 30_000 });
});
