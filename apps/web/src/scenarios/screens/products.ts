import { MAX_PAGE_SIZE } from '@state-lab/shared';
import { nameOf } from '../driver/dom';
import type { Driver } from '../driver/stage';
import { step, type Step } from '../step';

export const READ_PRODUCTS = /^GET \/products\?/;
export const READ_MORE = /^GET \/products\?.*cursor=/;
export const PAGE_SIZE = 4;

/** The shop's growing list in a scenario's words. */
export function productsScreen({ page, server, see, open, settle }: Driver) {
  const buttons = () => page.all('button', /^Add .* to cart$/);
  const names = (): string[] =>
    buttons().map((button) => nameOf(button).slice('Add '.length, -' to cart'.length));

  async function onServer(q?: string): Promise<string[]> {
    const { items } = await server('listProducts', { query: { q, pageSize: MAX_PAGE_SIZE } });
    return items.map(({ name }) => name);
  }

  /** Waits for rest, and then for the screen to hold the server's first so many pages. */
  async function seePages(pages: number, q?: string): Promise<void> {
    await settle();
    await see('The products', names, (await onServer(q)).slice(0, pages * PAGE_SIZE));
  }

  return {
    names,
    onServer,
    seePages,
    rows: () => buttons().map((button) => button.closest('li')),
    loadMore: () => page.click('Load more'),
    search: (text: string) => page.fill('searchbox', 'Search products', text),

    openStep: (pages = 1): Step =>
      step(`Open the shop with ${pages * PAGE_SIZE} products on show`, async () => {
        open(`/shop?pageSize=${PAGE_SIZE}&page=${pages}`);
        await seePages(pages);
      }),
  };
}
