// The shop's ordinary steps, given to `findRaces` with no match and no rule.
import { controlNetwork, findRaces } from '@state-lab/races/msw';
import { act, cleanup, fireEvent, screen, within } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { createHandlers } from '@/mocks/handlers';
import { mockServer } from '../../test/mock-server';
import { renderDashboard } from '../../test/render-dashboard';
import { hardenedImplementations } from './implementations';

const network = controlNetwork(mockServer);

const button = (name) => screen.queryByLabelText(name) ?? screen.queryByText(name);
const press = (name) => ({
  name,
  when: () => button(name)?.matches(':enabled'),
  run: () => fireEvent.click(button(name)),
});

const JOURNEYS = {
  'quick presses': ['Increase Apron', 'Increase Apron', 'Decrease Apron'],
  'an add and a removal': ['Increase Apron', 'Add Baking sheet to cart', 'Remove Apron'],
  'an order': ['Increase Apron', 'Place order'],
};

/** The cart's lines and totals, and what has been ordered. */
function shop() {
  const cart = within(screen.getByLabelText('Cart'));
  return [
    ...cart
      .queryAllByLabelText(/^Quantity of/)
      .map((box) => `${box.getAttribute('aria-label')}: ${box.value}`),
    ...[...screen.getByLabelText('Cart').querySelectorAll('dd')].map((total) => total.textContent),
    ...screen.queryAllByText(/^\d+ × /).map((line) => line.textContent),
  ].join(', ');
}

function search(id, path, race, options = {}) {
  async function open(cartId) {
    cleanup();
    await renderDashboard(id, path, cartId);
    await screen.findByLabelText(/^(Add Apron to cart|Status of Aaliyah Santos)$/);
    return cartId;
  }
  async function setUp() {
    mockServer.resetHandlers(...createHandlers());
    const cartId = crypto.randomUUID();
    await fetch(`${location.origin}/api/carts/${cartId}/items/15`, {
      method: 'PUT',
      headers: { 'Content-Type': 'application/json' },
      body: '{"quantity":1}',
    });
    return open(cartId);
  }
  const reload = options.failures ? open : undefined;
  return findRaces(
    network,
    { setUp, reload, tearDown: cleanup, ...race },
    { wrap: act, lateTime: 300, ...options },
  );
}

const inShop = (journey) => ({ steps: JOURNEYS[journey].map(press), screen: shop });

const status = () => screen.getByLabelText('Status of Aaliyah Santos');
const statusTwice = {
  steps: ['suspended', 'invited'].map(
    (value) => () => fireEvent.change(status(), { target: { value } }),
  ),
  screen: () => status().value,
};

const RACE = {
  name: 'RaceError',
  message: expect.stringMatching(
    /^Order \d+ ends (wrong|differently):.*while requests? .* under way.*screens differed/s,
  ),
};

/** vitest.config.ts runs this file in four workers. */
const shareOf = (all) => all.filter((_each, index) => index % 4 === Number(process.env.SHARE));

describe.each(shareOf(['redux-textbook', 'query-textbook', 'rtk-query-textbook']))('%s', (id) => {
  test.each(Object.keys(JOURNEYS))('has a race in %s', async (journey) => {
    await expect(search(id, '/shop', inShop(journey))).rejects.toMatchObject(RACE);
  });
});

// React's Actions keep the cart's writes in order, so that textbook version's race is elsewhere.
test.each(shareOf(['redux-textbook', 'query-textbook', 'rtk-query-textbook', 'usestate']))(
  '%s has a race in two changes of status',
  async (id) => {
    await expect(search(id, '/users', statusTwice)).rejects.toMatchObject(RACE);
  },
);

const ORDERS = 15;

describe.each(shareOf(hardenedImplementations))('with one failure allowed, $id', ({ id }) => {
  const limit = Number(process.env.RACES ?? ORDERS);

  test.each(Object.keys(JOURNEYS))('has no race in %s', async (journey) => {
    // The set-up fails the test on any other warning, such as that of a request that was missed.
    const warn = vi.mocked(console.warn);
    const complain = warn.getMockImplementation();
    warn.mockImplementation((text) => text.includes('stopped at its limit') || complain(text));

    const { tried } = await search(id, '/shop', inShop(journey), { failures: 1, limit });
    // Each journey has more orders than this, so a search that ends sooner has missed its requests.
    expect(tried).toBeGreaterThanOrEqual(Math.min(limit, ORDERS));
  });
});
