import { STATUSES, type User, type UserPatch, type UserQuery } from '@state-lab/shared';
import { nameOf, textOf } from '../driver/dom';
import type { Driver } from '../driver/stage';
import { step, type Step } from '../step';

export const READ_USERS = /^GET \/users\?/;
export const WRITE_USER = /^PATCH \/users\//;

// Two of the first page's users, both active.
export const SANTOS = { id: 42, name: 'Aaliyah Santos' };
export const MOREAU = { id: 83, name: 'Aaliyah Moreau' };

/** The Users screen in a scenario's words. */
export function usersScreen({ page, server, see, open }: Driver) {
  const names = (): string[] =>
    page.all('combobox', /^Status of /).map((select) => nameOf(select).slice('Status of '.length));
  const statusOf = (name: string) => page.value('combobox', `Status of ${name}`);
  const onServer = async (query: Partial<UserQuery> = {}): Promise<User[]> =>
    (await server('listUsers', { query })).items;

  /** Waits for the rows to equal the API's answer to a query, in its order. */
  async function seeRows(query: Partial<UserQuery> = {}): Promise<void> {
    const expected = (await onServer(query)).map(({ name, status }) => `${name}: ${status}`);
    await see('The rows', () => names().map((name) => `${name}: ${statusOf(name)}`), expected);
  }

  async function seeTiles(): Promise<void> {
    const { total, byStatus } = await server('getUserSummary', {});
    const tiles = () =>
      [...(page.root()?.querySelectorAll('dd') ?? [])].map((tile) => Number(textOf(tile)));
    await see('The tiles', tiles, [total, ...STATUSES.map((status) => byStatus[status])]);
  }

  return {
    names,
    statusOf,
    onServer,
    seeRows,
    seeTiles,
    indicator: () => /Page (\d+ of \d+)/.exec(page.all('status').map(textOf).join())?.[1],
    searchText: () => page.value('searchbox', 'Search users'),
    search: (text: string) => page.fill('searchbox', 'Search users', text),
    setStatus: (name: string, status: string) => page.choose(`Status of ${name}`, status),

    async changeElsewhere({ id }: { id: number }, body: UserPatch): Promise<void> {
      const { version } = await server('getUser', { params: { id } });
      await server('updateUser', { params: { id }, body, version });
    },

    openStep: (query: Partial<UserQuery> = {}, caption = 'Open the list of users'): Step =>
      step(caption, async () => {
        const search = Object.entries(query).map(([name, value]) => `${name}=${value}`);
        open(search.length > 0 ? `/users?${search.join('&')}` : '/users');
        await seeRows(query);
      }),
  };
}
