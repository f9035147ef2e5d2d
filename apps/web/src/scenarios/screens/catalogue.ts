import { textOf } from '../driver/dom';
import type { Driver } from '../driver/stage';
import { step, type Step } from '../step';

/** The Catalogue screen in a scenario's words. */
export function catalogueScreen({ page, see, open, settle }: Driver) {
  const selected = () =>
    textOf(page.all('treeitem').find((item) => item.matches('[aria-selected=true]')));

  async function select(name: string): Promise<void> {
    await page.click(name, 'treeitem');
    await see('The selection', selected, name);
  }

  return {
    selected,
    select,
    tree: (): string[] => page.all('treeitem').map(textOf),

    async addToList(name: string): Promise<void> {
      await page.fill('textbox', 'New product name', name);
      await page.click('Add product');
    },

    openStep: (category = 'All products'): Step =>
      step(`Open the catalogue at ${category}`, async () => {
        open('/catalogue');
        await select(category);
        await settle();
      }),
  };
}
