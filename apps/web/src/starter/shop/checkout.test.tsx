import { screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { read } from '../../../test/api';
import { renderApp } from '../../../test/render-app';

test('a product is added to the cart, and ordered', async () => {
  renderApp('/shop');
  const cart = within(await screen.findByRole('region', { name: 'Cart' }));
  await cart.findByText('Your cart is empty.');

  await userEvent.click(await screen.findByLabelText('Add Apron to cart'));
  expect(await cart.findByLabelText('Quantity of Apron')).toHaveValue('1');
  const cartId = localStorage.getItem('state-lab.cart');
  await waitFor(async () => expect((await read(`/carts/${cartId}`)).lines).toHaveLength(1));
  await userEvent.click(cart.getByRole('button', { name: 'Place order' }));

  expect(await cart.findByText(/is confirmed, for \$24\.00/)).toBeInTheDocument();
});
