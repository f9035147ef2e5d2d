// No test here says which order goes wrong. `tryOrders` has to find it.
import { configureStore, createAsyncThunk, createReducer } from '@reduxjs/toolkit';
import { controlNetwork, tryOrders } from '@state-lab/races/msw';
import { act, cleanup, fireEvent, screen, waitFor } from '@testing-library/react';
import { beforeEach, describe, expect, test } from 'vitest';
import { createHandlers } from '@/mocks/handlers';
import { mockServer } from '../../test/mock-server';
import { renderDashboard } from '../../test/render-dashboard';
import { hardenedImplementations, implementations } from './implementations';

const network = controlNetwork(createHandlers());
beforeEach(() => mockServer.use(...network.handlers));

const PATIENCE = { timeout: 10_000 };
const read = async (path) => (await fetch(`${location.origin}/api${path}`)).json();

describe('pressing + twice', { timeout: 120_000 }, () => {
  const raiseTwice = (id) =>
    tryOrders(
      network,
      {
        async setUp() {
          const cartId = crypto.randomUUID();
          await fetch(`${location.origin}/api/carts/${cartId}/items/15`, {
            method: 'PUT',
            headers: { 'Content-Type': 'application/json' },
            body: '{"quantity":1}',
          });
          await renderDashboard(id, '/shop', cartId);
          return { cartId, more: await screen.findByLabelText('Increase Apron', {}, PATIENCE) };
        },
        async actions({ more }) {
          for (const quantity of ['2', '3']) {
            fireEvent.click(more);
            await screen.findByDisplayValue(quantity, {}, PATIENCE);
          }
        },
        async check({ cartId }) {
          const [{ quantity }] = (await read(`/carts/${cartId}`)).lines;
          expect([screen.getByLabelText('Quantity of Apron').value, quantity]).toEqual(['3', 3]);
        },
        tearDown: cleanup,
      },
      { wrap: act, match: /^PUT/ },
    );

  // React's Actions run one after another, so that textbook version keeps its writes in order.
  const keepsOrder = ({ id, textbookOf }) => !textbookOf || id === 'usestate';

  test.each(implementations.filter((each) => !keepsOrder(each)))(
    'loses a press in $name',
    async ({ id }) => {
      await expect(raiseTwice(id)).rejects.toThrow(
        /The server gets request 2 .*"quantity":3.*ahead of request 1/,
      );
    },
  );

  test.each(implementations.filter(keepsOrder))(
    'is right in any order in $name',
    async ({ id }) => {
      expect(await raiseTwice(id)).toMatchObject({ isComplete: true });
    },
  );
});

describe('searching twice', { timeout: 120_000 }, () => {
  // Our textbook dashboards all pass this one. A thunk that nothing aborts does not.
  test('leaves the older results in a plain slice', async () => {
    const search = createAsyncThunk('search', (q: string) => read(`/users?q=${q}`));
    const reducer = createReducer([], (builder) =>
      builder.addCase(search.fulfilled, (_rows, { payload }) => payload.items),
    );

    await expect(
      tryOrders(network, {
        setUp: () => configureStore({ reducer }),
        actions: ({ dispatch }) => ['marta', 'zoe'].forEach((q) => void dispatch(search(q))),
        check: ({ getState }) => expect(getState()[0].name).toMatch('Zoë'),
      }),
    ).rejects.toThrow(
      /The server gets request 2 \(GET \/api\/users\?q=zoe\) and its answer comes back \(200\), ahead of request 1/,
    );
  });

  test.each(hardenedImplementations)('is right in any order in $name', async ({ id }) => {
    const result = await tryOrders(
      network,
      {
        async setUp() {
          await renderDashboard(id, '/users');
          return screen.findByLabelText('Search users', {}, PATIENCE);
        },
        async actions(box) {
          for (const value of ['marta', 'zoe']) {
            fireEvent.change(box, { target: { value } });
            await waitFor(
              () => expect(network.requests(`GET /api/users?q=${value}`)).not.toEqual([]),
              PATIENCE,
            );
          }
        },
        check: () =>
          expect([
            screen.queryAllByText(/^Zoë/).length > 0,
            screen.queryAllByText(/^Marta/),
          ]).toEqual([true, []]),
        tearDown: cleanup,
      },
      { wrap: act },
    );
    expect(result).toMatchObject({ isComplete: true });
  });
});
