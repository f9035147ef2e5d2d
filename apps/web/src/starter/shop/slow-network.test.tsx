import { act, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { http } from 'msw';
import { expect, test } from 'vitest';
import { mockServer } from '../../../test/mock-server';
import { renderApp } from '../../../test/render-app';

test('quick clicks behind a slow first write all count', async () => {
  renderApp('/shop');
  await screen.findByText('Your cart is empty.');
  const cart = `${location.origin}/api/carts/${localStorage.getItem('state-lab.cart')}`;
  const stored = async () => (await (await fetch(cart)).json()).lines[0]?.quantity;
  const body = JSON.stringify({ productId: 15, quantity: 1 });
  const headers = { 'Content-Type': 'application/json' };
  await act(() => fetch(`${cart}/items`, { method: 'POST', headers, body }));

  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  mockServer.use(http.put('/api/carts/:cartId/items/:productId', () => arrived, { once: true }));
  await userEvent.click(await screen.findByLabelText('Increase Apron'));
  await userEvent.click(screen.getByLabelText('Increase Apron'));
  // Had the second write overtaken the first, the first would now undo it.
  expect(await stored()).toBe(1);
  arrive();

  await waitFor(async () => expect(await stored()).toBe(3));
  await waitFor(() => expect(screen.getByLabelText('Quantity of Apron')).toHaveValue('3'));
});
