import { button, expect, expectAccessible, test } from './fixtures';

test('a composed quantity is accepted once, and the arrows are the input method’s', async ({
  page,
}) => {
  await page.goto('/redux/shop');
  await button(page, 'Add Apron to cart').click();
  const quantity = page.getByRole('spinbutton', { name: 'Quantity of Apron' });
  await quantity.selectText();

  const input = await page.context().newCDPSession(page);
  const pressWhileComposing = (key) =>
    input.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
  await input.send('Input.imeSetComposition', { text: '１２', selectionStart: 2, selectionEnd: 2 });
  await pressWhileComposing('ArrowDown');
  await expect(quantity).toHaveValue('１２');
  await pressWhileComposing('Enter');
  await input.send('Input.insertText', { text: '１２' });

  await expect(quantity).toHaveValue('12');
  await expect(page.getByRole('link', { name: 'Shop 12' })).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 } });

  test('what was added is in view', async ({ page }) => {
    await page.goto('/redux/catalogue');
    await page.getByRole('textbox', { name: 'New category name' }).fill('Zinc');
    await button(page, 'Add category').click();
    await expect(page.getByText('Added Zinc to All products.')).toBeInViewport();
    await expect(page.getByRole('treeitem', { name: 'Zinc' })).toBeInViewport();

    for (const name of ['Zjug', 'Zrake']) {
      await page.getByRole('textbox', { name: 'New product name' }).fill(name);
      await button(page, 'Add product').click();
      await page.getByRole('textbox', { name: `Price of ${name}` }).fill('5');
    }
    await expectAccessible(page);
    await button(page, 'Save products').click();
    await expect(page.getByText('Zrake to All products.')).toBeInViewport();

    await page.getByRole('link', { name: 'Users' }).click();
    await page.getByRole('link', { name: 'New user' }).click();
    const typed = { Name: 'Zed Ng', Email: 'zed@example.com', Age: '40', Height: '170' };
    for (const [name, text] of Object.entries(typed)) {
      await page.getByRole('textbox', { name }).fill(text);
    }
    await button(page, 'Save').click();
    await expect(page.getByText('Added Zed Ng.')).toBeInViewport();
    await expectAccessible(page);
  });

  test('the question about an unapplied coupon is in view', async ({ page }) => {
    await page.goto('/redux/shop');
    await button(page, 'Add Apron to cart').click();
    await page.getByRole('textbox', { name: 'Coupon code' }).fill('SAVE10');
    await button(page, 'Place order').click();
    await expect(button(page, 'Order without it')).toBeInViewport();
    await expectAccessible(page);
  });
});
