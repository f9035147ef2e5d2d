import { nameOf } from '../driver/dom';
import { catalogueScreen } from '../screens/catalogue';
import { ifFound, pick, type Move, type Walker } from './walker';

const hasCategory = async ({ server }: Walker, name: string): Promise<boolean> =>
  (await server('listCategories', {})).items.some((category) => category.name === name);

const productNamed = async ({ server }: Walker, name: string) =>
  (await server('listProducts', { query: { q: name } })).items.find(
    (product) => product.name === name,
  );

async function productInRow(walker: Walker, n: number): Promise<string | undefined> {
  await walker.goTo('Catalogue');
  const button = walker.control('button', /^Edit /, n % 3);
  return button && nameOf(button).slice('Edit '.length);
}

async function select(walker: Walker, n: number): Promise<string> {
  await walker.goTo('Catalogue');
  walker.control('treeitem', /./, n)?.click();
  await Promise.resolve();
  return catalogueScreen(walker).selected();
}

export const catalogueMoves: Record<string, Move> = {
  selectCategory: (walker, n) => select(walker, n),

  async deleteCategory(walker, n) {
    const name = await select(walker, n);
    if (!(await walker.press(`Delete ${name}`)) || !(await walker.press('Confirm delete'))) return;
    walker.ledger.waive(`The category ${name}`);
    walker.ledger.claim(
      `The deletion of ${name}`,
      [`deletion of ${name}`],
      async () => !(await hasCategory(walker, name)),
    );
  },

  async addCategory(walker) {
    // Under the root, so that it only goes if it is deleted itself.
    const name = `Zone ${walker.ledger.count('categories')}`;
    await select(walker, 0);
    if (!(await walker.submit('New category name', name, 'Add category'))) return;
    walker.ledger.claim(`The category ${name}`, ['the new category'], () =>
      hasCategory(walker, name),
    );
  },

  async addProduct(walker) {
    const name = `Zither ${walker.ledger.count('products')}`;
    await walker.goTo('Catalogue');
    if (!(await walker.submit('New product name', name, 'Add product'))) return;
    if (!(await walker.submit(`Price of ${name}`, '9', 'Save products'))) return;
    walker.ledger.claim(
      `The product ${name}`,
      ['this product', 'new products', 'That category does not exist'],
      async () => Boolean(await productNamed(walker, name)),
    );
  },

  async editProduct(walker, n) {
    const name = await productInRow(walker, n);
    const dollars = 100 + walker.ledger.count('prices');
    if (!name || !(await walker.press(`Edit ${name}`))) return;
    const save = walker
      .control('textbox', `Price of ${name}`)
      ?.closest('form')
      ?.querySelector('button');
    if (!save || save.matches('[aria-disabled=true]')) return;
    await walker.enter('textbox', `Price of ${name}`, `${dollars}`);
    save.click();
    walker.ledger.claim(
      `The price of ${name}`,
      ['the save', 'has changed to'],
      async () => ((await productNamed(walker, name))?.price ?? dollars * 100) === dollars * 100,
    );
  },

  async deleteProduct(walker, n) {
    const name = await productInRow(walker, n);
    if (
      !name ||
      !(await walker.press(`Delete ${name}`)) ||
      !(await walker.press('Confirm delete'))
    ) {
      return;
    }
    walker.ledger.waive(`The product ${name}`);
    walker.ledger.claim(
      `The deletion of ${name}`,
      [`deletion of ${name}`],
      async () => !(await productNamed(walker, name)),
    );
  },

  async otherDeletesCategory({ server }, n) {
    // Home and what is under it, which come first in the tree.
    await ifFound(server('deleteCategory', { params: { id: pick([22, 23, 24, 25], n) ?? 0 } }));
  },
};
