import { describe, expect, test } from 'vitest';
import { hardenedImplementations } from '@/dashboard/implementations';
import { stageFor } from '../../../test/stage';
import { PAGE_SIZE, productsScreen, READ_MORE, READ_PRODUCTS } from '../screens/products';
import { APRON, shopScreen } from '../screens/shop';

describe.each(hardenedImplementations)('$name', (implementation) => {
  async function openShop() {
    const rendered = new Set();
    const { driver } = await stageFor(implementation, {
      onRender: (view, { product }) => view === 'ProductRowView' && rendered.add(product.id),
    });
    const products = productsScreen(driver);
    await products.openStep(2).run();
    rendered.clear();
    return { ...driver, products, shop: shopScreen(driver), rendered };
  }

  test('a next page and a refetch render only the rows that are new or changed', async () => {
    const { products, shop, rendered } = await openShop();
    await products.loadMore();
    await products.seePages(3);
    expect(rendered.size).toBe(PAGE_SIZE);

    rendered.clear();
    const { id } = await shop.product(products.names()[6]);
    await shop.changeProduct(products.names()[6], { name: 'Abacus' });
    await products.seePages(3);
    expect([...rendered]).toEqual([id]);
  });

  test('the old rows stay while a search loads, and come back from the cache', async () => {
    const { page, network, products, back, settle } = await openShop();
    const before = products.names();
    const slow = network.holdAnswer(READ_PRODUCTS);
    slow.start();
    await products.search('s');
    await slow.caught();
    await settle();
    expect([products.names(), page.isBusy()]).toEqual([before, true]);

    slow.release();
    await products.seePages(1, 's');
    const sent = network.requests(READ_PRODUCTS).length;
    back();
    await products.seePages(2);
    expect(network.requests(READ_PRODUCTS)).toHaveLength(sent);
  });

  test('the cache of searches is bounded', async () => {
    const { network, products } = await openShop();
    for (const letter of 'abcdefghijklmnopqrstuvwxta') {
      await products.search(letter);
      await products.seePages(1, letter);
    }
    expect([network.requests(/q=a/).length, network.requests(/q=t/).length]).toEqual([2, 1]);
  });

  test('after a failed refetch, a press brings the earlier pages up to date too', async () => {
    const { page, network, products, shop, see } = await openShop();
    const outage = network.fail(READ_PRODUCTS);
    outage.start();
    await shop.changeProduct(APRON, { name: `${APRON}, striped` });
    await see('The failure is reported', () => page.warns('Could not refresh'), true);
    outage.stop();
    await products.loadMore();
    await products.seePages(3);
  });

  test.each([
    [
      'saved',
      async (page) => {
        await page.click(`Edit ${APRON}`);
        await page.fill('textbox', `Price of ${APRON}`, '30');
        (await page.find('textbox', `Price of ${APRON}`)).form.requestSubmit();
      },
    ],
    [
      'deleted',
      async (page) => {
        await page.click(`Delete ${APRON}`);
        await page.click('Confirm delete');
      },
    ],
  ])('a %s product follows at once, and a late page does not undo that', async (_how, change) => {
    const { page, network, products, back, see, keep, settle } = await openShop();
    const showsOld = () => page.text().includes(`${APRON} 35 left $24.00`);
    const write = network.holdRequest(/^(PATCH|DELETE) \/products/);
    const nextPage = network.holdAnswer(READ_MORE);
    network.setFeedFault('muted');
    await page.click('Catalogue', 'link');
    write.start();
    await change(page);
    await write.caught();
    back();
    await settle();
    page.all('button', /^(Discard changes|Leave anyway)$/)[0]?.click();
    await products.seePages(2);
    expect(showsOld()).toBe(true);

    nextPage.start();
    await products.loadMore();
    await nextPage.caught();
    const refetch = network.holdAnswer(READ_PRODUCTS);
    refetch.start();
    write.release();
    await see('The old row shows', showsOld, false);
    keep('The old row shows', showsOld, false);
    nextPage.release();
    await refetch.caught();
    await settle();
    refetch.release();
    await products.seePages(3);
  });
});
