import { button, expect, expectAccessible, hardenedImplementations, test } from './fixtures';

async function tabTo(page, control) {
  await expect(control).toBeVisible();
  for (let presses = 0; presses < 80; presses += 1) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error('Tab does not reach the control.');
}

test('a purchase by keyboard alone', async ({ page }) => {
  const cart = page.getByRole('region', { name: 'Cart' });
  async function enterAt(control, text = '') {
    await tabTo(page, control);
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }

  await page.goto('/rtk-query/users');
  await enterAt(page.getByRole('link', { name: 'Shop' }));
  await enterAt(page.getByRole('searchbox', { name: 'Search products' }), 'moka');
  await enterAt(button(page, 'Add Moka pot to cart'));
  await enterAt(cart.getByRole('spinbutton', { name: 'Quantity of Moka pot' }), '2');
  await enterAt(button(cart, 'Increase Moka pot'));
  await enterAt(cart.getByRole('textbox', { name: 'Coupon code' }), ' save10 ');
  await expect(cart).toContainText('$93.15');
  await expectAccessible(page);

  await enterAt(button(cart, 'Place order'));
  await expect(cart).toContainText('Order 1 is confirmed, for $93.15');
  await expect(page.getByText('15 left')).toBeVisible();
  await enterAt(page.getByRole('textbox', { name: 'Feedback on order 1' }), 'Lovely');
  await expect(page.getByText('Feedback sent')).toBeVisible();
  await page.setViewportSize({ width: 360, height: 700 });
  await expectAccessible(page);
});

test('the cart survives a reload and a switch of implementation', async ({ page }) => {
  await page.goto('/redux/shop');
  for (const [index, { id }] of hardenedImplementations.entries()) {
    await page.getByRole('combobox', { name: 'Implementation' }).selectOption(id);
    await expect(page).toHaveURL(`/${id}/shop`);
    await button(page, 'Add Apron to cart').click();
    await expect(page.getByRole('spinbutton')).toHaveValue(`${index + 1}`);
    await expect(page.getByText('Saving…')).toBeHidden();
  }
  await page.goto('/reducer/users');
  await expect(
    page.getByRole('link', { name: `Shop ${hardenedImplementations.length}` }),
  ).toBeVisible();
});

test('a double click removes one line, and a refused quantity stops the order', async ({
  page,
}) => {
  await page.goto('/redux/shop');
  for (const name of ['Apron', 'Bread tin']) await button(page, `Add ${name} to cart`).click();
  await button(page, 'Remove Apron').dblclick();
  await expect(page.getByRole('spinbutton')).toHaveCount(1);

  await page.getByRole('spinbutton').fill('950');
  await button(page, 'Place order').click({ position: { x: 20, y: 30 } });
  await expect(page.getByRole('alert')).toHaveText('Bread tin has only 30 left.');
  await button(page, 'Increase Bread tin').click();
  await button(page, 'Place order').click();
  await expect(page.getByText('Order 1 is confirmed, for $28.00')).toBeVisible();
});

for (const [index, { id, name }] of hardenedImplementations.entries()) {
  test(`${name}: queued writes still go out after a switch`, async ({ page }) => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route('**/items', (route) => held.then(() => route.continue()));
    await page.goto(`/${id}/shop`);
    await button(page, 'Add Apron to cart').dblclick();
    await button(page, 'Place order').click();
    await page
      .getByRole('combobox', { name: 'Implementation' })
      .selectOption(hardenedImplementations.at(index - 1).id);
    await expect(button(page, 'Place order')).toHaveAttribute('aria-disabled', 'false');
    await expect(page.getByRole('spinbutton')).toHaveValue('2');
    release();
    await expect(page.getByText('2 × Apron')).toBeVisible();
  });
}

for (const id of ['query', 'usestate']) {
  test(`${id}: Back returns to the products that were loaded, at the same place`, async ({
    page,
  }) => {
    const products = page.getByRole('button', { name: /^Add .* to cart$/ });
    const names = () => products.evaluateAll((all) => all.map((each) => each.ariaLabel));
    const scrolled = () => page.evaluate(() => scrollY);
    await page.goto(`/${id}/shop`);
    for (const count of [20, 30]) {
      await button(page, 'Load more').click();
      await expect(products).toHaveCount(count);
    }
    await products.last().scrollIntoViewIfNeeded();
    const [loaded, place] = [await names(), await scrolled()];
    expect(place).toBeGreaterThan(0);

    // A real click would first scroll to the link, if the header is out of view.
    await page.getByRole('link', { name: 'Users' }).dispatchEvent('click');
    await expect(page.getByText('Page 1 of 24')).toBeVisible();
    await page.goBack();
    await expect.poll(names).toEqual(loaded);
    await expect.poll(scrolled).toBe(place);
  });
}
