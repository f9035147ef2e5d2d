import { act, screen, waitFor, within } from '@testing-library/react';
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
  // The add may still be settling, and if it is a React Action, only an awaited `act` can end it.
  await act(async () => cart.getByRole('button', { name: 'Place order' }).click());

  expect(await cart.findByText(/is confirmed, for \$24\.00/)).toBeInTheDocument();
});
