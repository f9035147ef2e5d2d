import type { Stage } from '../driver/stage';
import { audits, countStoredChanges, seeNothingSpin } from './audit';
import { catalogueMoves } from './catalogue-moves';
import { mendNetwork, networkMoves } from './network-moves';
import { shopMoves } from './shop-moves';
import { userMoves } from './user-moves';
import { createWalker, type Move } from './walker';

export const SCREEN_MOVES = [userMoves, shopMoves, catalogueMoves];

export const COMMON_MOVES: Record<string, Move> = {
  ...networkMoves,
  turnPage: ({ press }, n) => press(n % 3 === 0 ? 'Previous page' : 'Next page'),
  leave: ({ goTo }, n) => goTo(SCREENS[n % SCREENS.length] ?? 'Users'),

  // If the page asks, the user stays. So whatever is lost here was lost without a word.
  async reload({ wouldAsk, reload, ledger, page }) {
    if (wouldAsk()) return;
    ledger.count('reloads');
    await reload();
    await page.find('link', 'Users');
  },

  // It only stands by, and sends the first tab's changes to the cart whenever it gets there first.
  async secondTab({ openTab, ledger }) {
    if (ledger.count('tabs') === 1) ledger.listenTo(await openTab('/users'));
  },
};

const SCREENS = ['Users', 'Shop', 'Catalogue'] as const;
const MOVES = new Map([COMMON_MOVES, ...SCREEN_MOVES].flatMap(Object.entries<Move>));

/**
 * Takes steps such as "add 2, loseAnswer 0", mends the network, and throws a `Mismatch` unless
 * every screen equals the server, every change happened once or was reported, and nothing spins.
 */
export async function walk(stage: Stage, steps: string): Promise<void> {
  const walker = createWalker(stage);
  walker.open('/users');
  await walker.page.find('link', 'New user');
  await walker.waitForScreen();
  // Nobody else changes the lines that the walk does.
  walker.keep('A line’s conflict', () => walker.page.warns('changed elsewhere, to'), false);

  for (const step of steps.split(', ').filter(Boolean)) {
    const [name = '', n] = step.split(' ');
    const move = MOVES.get(name);
    if (!move) throw new Error(`There is no move "${name}".`);
    await move(walker, Number(n));
    await walker.breathe();
  }

  mendNetwork(walker);
  await walker.see('The feed', () => walker.page.text().includes('Live'), true);
  await walker.see('The stored changes', () => countStoredChanges(walker), 0);
  await walker.settle();
  await seeNothingSpin(walker);

  // The screen on show goes first, before leaving it can put anything right.
  const isOnShow = (screen: string) =>
    Number(walker.address().startsWith(`/${screen.toLowerCase()}`));
  for (const screen of SCREENS.toSorted((a, b) => isOnShow(b) - isOnShow(a))) {
    await walker.goTo(screen);
    // A read that ran out of retries has said so, and waits for the user.
    for (let left = 3; left > 0 && (await walker.press(/^(Retry|Try again)$/)); left -= 1) {
      await walker.breathe();
    }
    await audits[screen](walker);
    await seeNothingSpin(walker);
  }
  await walker.see('Neither done nor reported as failed', walker.ledger.broken, []);
}
