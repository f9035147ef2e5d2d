// An integration test on a mocked API, with Testing Library, MSW and the race kit.
import { controlNetwork } from '@state-lab/races/msw';
import { act, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { createHandlers } from '@/mocks/handlers';
import { mockServer } from '../../test/mock-server';
import { renderDashboard } from '../../test/render-dashboard';
import { hardenedImplementations } from './implementations';

let network;
beforeEach(() => {
  network = controlNetwork(createHandlers());
  mockServer.use(...network.handlers);
});
afterEach(() => network.reset());

const findButton = (name) => screen.findByRole('button', { name }, { timeout: 10_000 });

test.each(hardenedImplementations)(
  '$name places one order, though its answer is lost',
  async ({ id }) => {
    const cartId = crypto.randomUUID();
    await renderDashboard(id, '/shop', cartId);
    const slow = network.holdRequest('POST /api/carts/:id/items');
    network.loseAnswer('POST /api/carts/:id/orders');

    await userEvent.click(await findButton('Add Apron to cart'));
    await userEvent.click(await findButton('Place order'));
    await act(() => slow.caught());
    expect(
      within(screen.getByRole('region', { name: 'Cart' })).getByRole('spinbutton'),
    ).toHaveValue('1');
    expect(network.requests('POST /api/carts/:id/orders')).toEqual([]);

    await act(() => slow.release());
    await screen.findByText(/Thank you/, {}, { timeout: 10_000 });
    await act(() => network.settled());
    expect(network.requests('POST /api/carts/:id/orders').map(({ state }) => state)).toEqual([
      'lost',
      'answered',
    ]);
    expect(await (await fetch(`/api/carts/${cartId}/orders`)).json()).toMatchObject({ total: 1 });
  },
);
