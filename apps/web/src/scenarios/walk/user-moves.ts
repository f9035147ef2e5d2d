import { STATUSES } from '@state-lab/shared';
import { nameOf } from '../driver/dom';
import { ifFound, pick, type Move, type Walker } from './walker';

/** One of the first three rows, so that moves often meet on one user. */
async function userInRow(walker: Walker, n: number) {
  await walker.goTo('Users');
  const select = walker.control('combobox', /^Status of /, n % 3);
  const link = select?.closest('tr')?.querySelector('a');
  if (!select || !link) return undefined;
  const id = Number(link.pathname.split('/').at(-1));
  const stored = () => ifFound(walker.server('getUser', { params: { id } }));
  return { id, name: nameOf(link), link, stored };
}

/** Each change raises the version by one, so any more than that was applied twice. */
function countChange({ ledger, server }: Walker, id: number): void {
  const changes = ledger.count(`changes to user ${id}`);
  ledger.claim(`No change to user ${id} is applied twice`, [], async () => {
    const user = await ifFound(server('getUser', { params: { id } }));
    return !user || user.version <= 1 + changes;
  });
}

const onUsers =
  (move: Move): Move =>
  async (walker, n) => {
    await walker.goTo('Users');
    await move(walker, n);
  };

export const userMoves: Record<string, Move> = {
  search: onUsers(({ enter }, n) =>
    enter('searchbox', 'Search users', pick(['', 'aa', 'amara'], n) ?? ''),
  ),
  filter: onUsers(({ enter }, n) => enter('combobox', 'Status', pick(['', ...STATUSES], n) ?? '')),
  sort: onUsers(({ press }, n) => press(/^(Name|Status)$/, n)),
  refresh: onUsers(({ press }) => press('Refresh')),

  async setStatus(walker, n) {
    const user = await userInRow(walker, n);
    if (!user) return;
    const label = `Status of ${user.name}`;
    const status =
      pick(
        STATUSES.filter((each) => each !== walker.page.value('combobox', label)),
        Math.floor(n / 3),
      ) ?? '';
    if (
      walker.page.all('combobox', label).length > 1 ||
      !(await walker.enter('combobox', label, status))
    ) {
      return;
    }
    countChange(walker, user.id);
    walker.ledger.claim(
      `The status of user ${user.id}`,
      [`status change for ${user.name}`],
      async () => ((await user.stored())?.status ?? status) === status,
    );
  },

  async deleteUser(walker, n) {
    const user = await userInRow(walker, n);
    user?.link.closest('tr')?.querySelector('button')?.click();
    await Promise.resolve();
    if (!user || !(await walker.press('Confirm delete'))) return;
    walker.ledger.claim(
      `The deletion of user ${user.id}`,
      [`deletion of ${user.name}`],
      async () => !(await user.stored()),
    );
  },

  async saveProfile(walker, n) {
    const user = await userInRow(walker, n);
    user?.link.click();
    await walker.waitForScreen();
    const bio = `Bio ${walker.ledger.count('bios')}`;
    if (!user || !(await walker.submit('Bio', bio, 'Save'))) return;
    countChange(walker, user.id);
    walker.ledger.claim(
      `The bio of user ${user.id}`,
      ['the save', 'Conflict', 'deleted this user'],
      async () => ((await user.stored()) ?? { bio }).bio === bio,
    );
  },

  async otherEditsUser(walker, n) {
    const user = pick((await walker.server('listUsers', {})).items.slice(0, 3), n);
    if (!user) return;
    const { id, version } = user;
    await ifFound(
      walker.server('updateUser', {
        params: { id },
        body: { status: pick(STATUSES, n >> 2) },
        version,
      }),
    );
    countChange(walker, id);
    walker.ledger.waive(`The status of user ${id}`);
  },

  async otherDeletesUser({ server }, n) {
    const user = pick((await server('listUsers', {})).items.slice(0, 3), n);
    if (user) await ifFound(server('deleteUser', { params: { id: user.id } }));
  },
};
