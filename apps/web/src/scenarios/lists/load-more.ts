import { DoesNotApply } from '../driver/checks';
import { textOf } from '../driver/dom';
import type { Scenario } from '../scenario';
import { step } from '../step';
import { PAGE_SIZE, READ_MORE, READ_PRODUCTS } from '../screens/products';
import { APRON, shopScreen } from '../screens/shop';

const shifted: Scenario = {
  id: 'load-more-shifted',
  title: 'Products are added, deleted and renamed between two pages',
  why: 'A cursor is not moved by rows that come and go before it. But a renamed row can cross it, and then comes a second time in the next page. Joining the pages shows both copies.',
  cause: 'load-more',
  stake: 'display',
  isPaging: true,
  recipes: ['react/load-more'],
  steps({ network, server, see, shop, products, settle, keep }) {
    let pages = 1;

    // A new name ends in the old one, which is how a second copy is known on screen.
    const firstName = (name: string) => name.split(', was ').at(-1);
    const repeats = () =>
      products
        .names()
        .map(firstName)
        .filter((name, index, all) => all.indexOf(name) !== index);

    async function addAndDelete(added: string): Promise<void> {
      const { id, price, stock, categoryId } = await shop.product(products.names().at(-1) ?? '');
      await server('deleteProduct', { params: { id } });
      for (const name of [`${added} hook`, `${added} peg`]) {
        await server('createProduct', { body: { name, price, stock, categoryId } });
      }
    }

    /** One product on show moves into the next page, and one from there moves to the top. */
    async function renameAcross(): Promise<void> {
      const shown = products.names();
      const all = await products.onServer();
      const [next, up] = all.slice(all.indexOf(shown.at(-1) ?? '') + 1);
      const down = shown.at(-2) ?? '';
      await shop.changeProduct(down, { name: `${next}, was ${down}` });
      await shop.changeProduct(up ?? '', { name: `Aa, was ${up}` });
    }

    async function loadMore(): Promise<void> {
      await settle();
      await products.loadMore();
      pages += 1;
      await settle();
    }

    /** Of the products from `first` to the last on show. No client can know of those above. */
    async function seeNoneSkipped(first: string): Promise<void> {
      const all = await products.onServer();
      const skipped = () =>
        all
          .slice(all.indexOf(first), all.indexOf(products.names().at(-1) ?? ''))
          .filter((name) => !products.names().includes(name));
      await see('The next page has come', () => products.names().includes(first), true);
      await see('The products skipped', skipped, []);
    }

    const announcedAtOnce = (caption: string, change: () => Promise<void>) =>
      step(`${caption}. Press Load more`, async () => {
        await change();
        await loadMore();
        await products.seePages(pages);
      }).expecting('None shows twice, and none is skipped');

    const announcedLate = (caption: string, change: () => Promise<void>) => [
      step(`${caption}, unannounced. Press Load more`, async () => {
        const first = (await products.onServer())[pages * PAGE_SIZE] ?? '';
        network.setFeedFault('muted');
        await change();
        await loadMore();
        await seeNoneSkipped(first);
      }).expecting('None shows twice, and the new page skips none'),
      step('An announcement arrives at last', async () => {
        network.setFeedFault('none');
        await shop.changeProduct(APRON, { stock: pages });
        await products.seePages(pages);
      }).expecting('The list is the server’s again'),
    ];

    return [
      products.openStep(),
      announcedAtOnce(
        'Someone else deletes the last product on show, and adds two above it',
        () => {
          keep('The products shown twice', repeats, []);
          return addAndDelete('Ash');
        },
      ),
      announcedAtOnce(
        'They rename one product into the next page, and one out of it',
        renameAcross,
      ),
      ...announcedLate('They delete one and add two again', () => addAndDelete('Alder')),
      ...announcedLate('They rename two more', renameAcross),
    ];
  },
};

const twice: Scenario = {
  id: 'load-more-twice',
  title: 'Load more is pressed twice',
  why: 'Both presses ask for the page after the same cursor. Appending each answer shows that page twice, and counting each press loads a page that nobody asked for.',
  cause: 'load-more',
  stake: 'display',
  isPaging: true,
  steps({ products, network, page, settle }) {
    const slow = network.holdAnswer(READ_MORE);
    return [
      products.openStep(),
      step('Press Load more twice at once, and again while its answer is slow', async () => {
        slow.start();
        const button = await page.find('button', 'Load more');
        button.click();
        button.click();
        await slow.caught();
        await settle();
        button.click();
      }),
      step('Let the answer through', async () => {
        slow.release();
        await products.seePages(2);
      }).expecting('One page is added'),
    ];
  },
};

const search: Scenario = {
  id: 'load-more-search',
  title: 'The search changes while more is loading',
  why: 'The page on its way belongs to the old search, and so does the cursor of the rows that stand in while a new search loads. Neither may be joined to the new one.',
  cause: 'load-more',
  stake: 'display',
  isPaging: true,
  steps({ network, products, keep, settle, page }) {
    const slowPage = network.holdAnswer(READ_MORE);
    const slowSearch = network.holdAnswer(READ_PRODUCTS);
    return [
      products.openStep(),
      step('Press Load more, which is slow, and search for "s"', async () => {
        slowPage.start();
        await products.loadMore();
        await slowPage.caught();
        await products.search('s');
        await products.seePages(1, 's');
      }),
      step('Let the old page through', async () => {
        const stop = keep('The products', products.names, products.names());
        slowPage.release();
        await products.seePages(1, 's');
        stop();
      }).expecting('Nothing is added'),
      step('Search for "l", which is slow, and press Load more if it is there', async () => {
        slowSearch.start();
        await products.search('l');
        await slowSearch.caught();
        await settle();
        page.all('button', 'Load more')[0]?.click();
        await settle();
      }),
      step('Let the search through', async () => {
        slowSearch.release();
        await settle();
        // The press was aimed at the old rows, so it may count for the new ones or not.
        await products.seePages(products.names().length > PAGE_SIZE ? 2 : 1, 'l');
      }).expecting('Only the new search shows, from its start'),
    ];
  },
};

const refetching: Scenario = {
  id: 'load-more-refetching',
  title: 'Load more is pressed during a refetch',
  why: 'All the pages are one cache entry, which has one request at a time. If the press cancels the refetch, the stale pages pass as fresh. If it gives way, the press is dropped.',
  cause: 'load-more',
  stake: 'display',
  isPaging: true,
  recipes: ['react/load-more'],
  steps(driver) {
    const { products } = driver;
    const slow = driver.network.holdAnswer(READ_PRODUCTS);
    return [
      products.openStep(2),
      step(`Someone else renames the ${APRON}. The refetch is slow`, async () => {
        slow.start();
        await shopScreen(driver).changeProduct(APRON, { name: `${APRON}, striped` });
        await slow.caught();
        await driver.settle();
      }),
      step('Press Load more', async () => {
        const button = await driver.page.find('button', 'Load more');
        if (button.matches('[aria-disabled=true]')) {
          throw new DoesNotApply('Its button is disabled during a refetch.');
        }
        button.click();
        await driver.settle();
      }),
      step('Let the refetch through', async () => {
        slow.release();
        await products.seePages(3);
      }).expecting('The page is added, and the new name shows'),
    ];
  },
};

const announced: Scenario = {
  id: 'load-more-announced',
  title: 'A change is announced while more is loading',
  why: 'The refetch cancels the request under way, and reads only the pages that had already come. Nothing remembers that another was asked for.',
  cause: 'load-more',
  stake: 'display',
  isPaging: true,
  recipes: ['react/load-more'],
  steps(driver) {
    const { page, network, see, products } = driver;
    const isLive = () => page.text().includes('Live');

    function whileLoading(pages: number, caption: string, interrupt: () => Promise<void>) {
      const slow = network.holdAnswer(READ_MORE);
      return [
        step(`Press Load more, which is slow. ${caption}`, async () => {
          slow.start();
          await products.loadMore();
          await slow.caught();
          await interrupt();
          await driver.settle();
        }),
        step('Let the page through', async () => {
          slow.release();
          await products.seePages(pages);
        }).expecting('The page is added, and all are fresh'),
      ];
    }

    return [
      products.openStep(),
      ...whileLoading(2, `Someone else renames the ${APRON}`, () =>
        shopScreen(driver).changeProduct(APRON, { name: `${APRON}, striped` }),
      ),
      ...whileLoading(3, 'The feed drops and reconnects', async () => {
        network.setFeedFault('down');
        await see('The feed is live', isLive, false);
        network.setFeedFault('none');
        await see('The feed is live', isLive, true);
      }),
    ];
  },
};

const fails: Scenario = {
  id: 'load-more-fails',
  title: 'The third page fails',
  why: 'One error state for the whole list takes the good pages off the screen, and one retry for the whole list reads them all again.',
  cause: 'load-more',
  stake: 'display',
  isPaging: true,
  steps({ page, network, see, products, keep, settle, seeSent }) {
    const outage = network.fail(READ_MORE);
    return [
      products.openStep(2),
      step('Press Load more, which fails', async () => {
        const stop = keep('The products', products.names, products.names());
        outage.start();
        await products.loadMore();
        await see('The failure is reported', () => page.warns('Could not load more'), true);
        await settle();
        stop();
      }).expecting('The first two pages stay'),
      step('The server recovers. Press Try again', async () => {
        const before = network.requests(READ_PRODUCTS);
        const since = () => network.requests(READ_PRODUCTS).slice(before.length);
        outage.stop();
        await page.click('Try again');
        await products.seePages(3);
        await see('The alerts', page.alerts, []);
        await seeSent('The requests', since, before.slice(-1));
      }).expecting('Only the third page is asked for'),
    ];
  },
};

const link: Scenario = {
  id: 'load-more-link',
  title: 'A grown list is linked to, left and returned to',
  why: 'A cursor leads only to the next page, so the address can say no more than how many were on show. They have to be loaded in turn, and a link can name any number.',
  cause: 'shared',
  stake: 'display',
  steps: ({ page, network, see, products, back, open, settle, address, seeSent }) => [
    products.openStep(3),
    step('Press Load more', async () => {
      await products.loadMore();
      await products.seePages(4);
      const count = `${4 * PAGE_SIZE} of ${(await products.onServer()).length} products`;
      await see(
        'The count is announced',
        () => page.all('status').map(textOf).includes(count),
        true,
      );
      const focused = () => products.rows().findIndex((row) => row === document.activeElement);
      await see('The row with the focus', focused, 3 * PAGE_SIZE);
    }).expecting('The focus is on the first new product, and the count is announced'),
    step('Go to Users, and back', async () => {
      await page.click('Users', 'link');
      await page.find('link', 'New user');
      back();
      await products.seePages(4);
    }).expecting('The same products show'),
    step('Open the shop at 50 a page, and press Load more', async () => {
      open('/shop?pageSize=50');
      await see('The number of products', () => products.names().length, 50);
      await settle();
      await products.loadMore();
      await see('The products', products.names, await products.onServer());
      await see('The button is there', () => page.has('button', 'Load more'), false);
    }).expecting('The button goes at the end'),
    step('Follow a link to page 99999, at one product a page', async () => {
      const before = network.requests(READ_PRODUCTS).length;
      const sent = () => network.requests(READ_PRODUCTS).length - before;
      open('/shop?pageSize=1&page=99999');
      await see('The address is put right', () => address().includes('99999'), false);
      await settle();
      await seeSent(
        'The number of requests',
        () => (sent() <= 12 ? 'at most 12' : `${sent()}`),
        'at most 12',
      );
    }).expecting('Only a few pages are loaded'),
  ],
};

export const loadMoreScenarios = [shifted, twice, search, refetching, announced, fails, link];
