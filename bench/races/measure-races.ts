import assert from 'node:assert/strict';
import { chromium, type Browser, type Page } from '@playwright/test';
import { startBuiltServer } from '../../apps/web/e2e/built-server';
import { chromiumOptions } from '../../apps/web/e2e/chromium';
import type { RaceSearch } from '../../apps/web/src/lab/scorecard/results';
import { controlNetwork } from '../../packages/races/src/playwright';
import { interleave, spreadOf } from '../spread';
import { METHODS, ROUNDS, type Race } from './methods';

/** Each starts with one apron in the cart, and should end with these quantities on screen. */
const RACES = [
  {
    race: '+ twice, in Redux Toolkit',
    id: 'redux-textbook',
    presses: ['Increase Apron', 'Increase Apron'],
    expected: ['3'],
  },
  {
    race: '+ and remove, in RTK Query',
    id: 'rtk-query-textbook',
    presses: ['Increase Apron', 'Remove Apron'],
    expected: [],
  },
  {
    race: 'Two adds and + twice, in TanStack Query',
    id: 'query-textbook',
    presses: [
      'Add Baking sheet to cart',
      'Add Bread tin to cart',
      'Increase Apron',
      'Increase Apron',
    ],
    expected: ['1', '1', '3'],
  },
];

type Subject = (typeof RACES)[number] & { method: string };

function raceOn(page: Page, { id, presses, expected }: Subject): Race {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  return {
    async setUp() {
      const cartId = crypto.randomUUID();
      await page.request.put(`/api/carts/${cartId}/items/15`, { data: { quantity: 1 } });
      await page.goto('/icon.svg');
      await page.evaluate((value) => localStorage.setItem('state-lab.cart', value), cartId);
      await page.goto(`/${id}/shop`);
      await button('Increase Apron').waitFor();
    },
    steps: presses.map((name) => () => button(name).click()),
    async check() {
      const boxes = await page.getByRole('spinbutton').all();
      assert.deepEqual(
        (await Promise.all(boxes.map((box) => box.inputValue()))).toSorted(),
        expected,
      );
    },
  };
}

async function searchOnce(browser: Browser, baseURL: string, subject: Subject, seed: number) {
  await using context = await browser.newContext({ baseURL });
  const page = await context.newPage();
  const [network, race] = [await controlNetwork(page), raceOn(page, subject)];
  const began = performance.now();
  const taken = { runs: 0, seconds: 0, isFound: false };
  const stop = new Error('The race was found.');

  const counted: Race = {
    ...race,
    async setUp() {
      if (taken.isFound) throw stop;
      taken.runs += 1;
      await race.setUp();
    },
    async check() {
      taken.seconds = (performance.now() - began) / 1000;
      await race.check().catch((error: unknown) => {
        taken.isFound = true;
        throw error;
      });
    },
  };
  try {
    await METHODS[subject.method]?.(network, counted, seed);
  } catch (error) {
    if (!taken.isFound) throw error;
  }
  return taken;
}

export async function measureRaces(): Promise<RaceSearch[]> {
  await using server = await startBuiltServer({ DATABASE_URL: ':memory:', RATE_LIMIT: '0' });
  await using browser = await chromium.launch(chromiumOptions());
  const subjects = RACES.flatMap((race) =>
    Object.keys(METHODS).map((method) => ({ ...race, method })),
  );
  const samples = await interleave('Races', ROUNDS, subjects, (subject, round) =>
    // Small seeds would all begin with nearly the same number.
    searchOnce(browser, server.url, subject, Math.imul(round, 2_654_435_761) >>> 0),
  );
  return [...samples].map(([{ race, method }, taken]) => ({
    race,
    method,
    runs: spreadOf(taken.map(({ runs }) => runs)),
    seconds: spreadOf(taken.map(({ seconds }) => seconds)),
    misses: taken.filter(({ isFound }) => !isFound).length,
  }));
}
