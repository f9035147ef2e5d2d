// Integration tests: the whole app, driven as a user would, with only the network mocked.
import { screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { http, HttpResponse } from 'msw';
import { expect, test } from 'vitest';
import { mockServer } from '../../test/mock-server';
import { renderApp } from '../../test/render-app';

const read = async (path) => (await fetch(`${location.origin}/api${path}`)).json();

test('the next page of users loads', async () => {
  renderApp('/users');
  await screen.findByText('Aaliyah Santos');

  await userEvent.click(screen.getByLabelText('Next page'));

  expect(await screen.findByText('Anders Chaudhry')).toBeInTheDocument();
  expect(screen.queryByText('Aaliyah Santos')).not.toBeInTheDocument();
});

test('a status is saved', async () => {
  renderApp('/users');

  await userEvent.selectOptions(
    await screen.findByLabelText('Status of Aaliyah Santos'),
    'suspended',
  );

  await waitFor(async () => expect(await read('/users/42')).toMatchObject({ status: 'suspended' }));
});

test('a status that cannot be saved is reported, and taken back', async () => {
  mockServer.use(http.patch('/api/users/:id', () => new HttpResponse(null, { status: 500 })));
  renderApp('/users');

  const status = await screen.findByLabelText('Status of Aaliyah Santos');
  await userEvent.selectOptions(status, 'suspended');

  expect(await screen.findByRole('alert')).toHaveTextContent('status change for Aaliyah Santos');
  await waitFor(() => expect(status).toHaveValue('active'));
});

test('a profile is saved', async () => {
  renderApp('/users/42');
  const bio = await screen.findByLabelText('Bio');

  await userEvent.clear(bio);
  await userEvent.type(bio, 'Hi');
  await userEvent.click(screen.getByRole('button', { name: 'Save' }));

  await screen.findByLabelText('Search users');
  expect(await read('/users/42')).toMatchObject({ bio: 'Hi' });
});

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
