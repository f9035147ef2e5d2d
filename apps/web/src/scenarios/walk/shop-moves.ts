import { nameOf } from '../driver/dom';
import { PLACE_ORDER, shopScreen } from '../screens/shop';
import { ifFound, pick, type Move, type Walker } from './walker';

/** Of a product, in the cart and in every order. Nothing if the product has gone. */
async function unitsOf({ server, cartId }: Walker, name: string): Promise<number | undefined> {
  if ((await server('listProducts', { query: { q: name } })).total === 0) return undefined;
  const { lines } = await server('getCart', { params: { cartId } });
  const { items } = await server('listOrders', { params: { cartId }, query: { pageSize: 100 } });
  const all = [
    ...lines.map(({ product, quantity }) => ({ name: product.name, quantity })),
    ...items.flatMap((order) => order.lines),
  ];
  return all.filter((line) => line.name === name).reduce((sum, { quantity }) => sum + quantity, 0);
}

/** The screen then cannot say what a press comes to, so there is nothing to hold it to. */
function isCartUnread(walker: Walker): boolean {
  const { cart } = shopScreen(walker);
  const isUnread = cart.root()?.matches('[aria-busy=true]') || cart.warns(' the cart. ');
  return isUnread && walker.ledger.count('reloads', 0) > 0;
}

/** Presses one of the first three buttons like `pattern`, whose group is a product's name. */
const changeLine =
  (pattern: RegExp, difference: (shown: number) => number): Move =>
  async (walker, n) => {
    await walker.goTo('Shop');
    const button = walker.control('button', pattern, n % 3);
    const name = button && pattern.exec(nameOf(button))?.[1];
    if (!name || isCartUnread(walker)) return;
    const by = difference(shopScreen(walker).quantities()[name] ?? 0);
    button.click();

    const { claim, count } = walker.ledger;
    const [wanted, atMost] = [count(name, by), count(`rises of ${name}`, Math.max(by, 0))];
    claim(
      `The units of ${name}`,
      // Only a refusal excuses it. A change that "could not be confirmed" should have waited.
      [`complete the cart change for ${name}`, `${name} has only`],
      async () => ((await unitsOf(walker, name)) ?? wanted) === wanted,
    );
    claim(
      `No unit of ${name} is added twice`,
      [],
      async () => ((await unitsOf(walker, name)) ?? 0) <= atMost,
    );
  };

const firstProducts = async ({ server }: Walker) =>
  (await server('listProducts', { query: { pageSize: 3 } })).items;

const add = changeLine(/^Add (.+) to cart$/, () => 1);

async function placeOrder(walker: Walker): Promise<void> {
  const { ledger, page } = walker;
  const shop = shopScreen(walker);
  const before = (await shop.orders()).length;
  const total = shop.totals()[2];
  const hasCouponPending = !walker.control('button', 'Apply coupon');
  if (!(await walker.press('Place order'))) return;
  await walker.press('Order without it');

  // An order waits for a coupon, and then has that one's total.
  const ending = hasCouponPending ? '' : ` for ${total}`;
  ledger.claim(`Checkout ${ledger.count('checkouts')} is for ${total}`, ['your order'], async () =>
    (await shop.orders()).some((order) => order.endsWith(ending)),
  );
  ledger.claim('No order is left in doubt', [], async () => {
    await walker.goTo('Shop');
    return (await shop.orders()).length === before || !page.warns('not confirm your order');
  });
}

export const shopMoves: Record<string, Move> = {
  add,
  // The other client's line is left alone: whose quantity wins there is a matter of timing.
  increase: changeLine(/^Increase (?!Wool)(.+)$/, () => 1),
  decrease: changeLine(/^Decrease (?!Wool)(.+)$/, () => -1),
  remove: changeLine(/^Remove (?!Wool|coupon)(.+)$/, (shown) => -shown),

  async loadMore(walker) {
    await walker.goTo('Shop');
    await walker.press('Load more');
  },

  async searchProducts(walker, n) {
    await walker.goTo('Shop');
    await walker.enter('searchbox', 'Search products', pick(['', 'a', 'b'], n) ?? '');
  },

  async applyCoupon(walker, n) {
    const { server, cartId, ledger } = walker;
    const code = pick(['SAVE10', 'FIVEOFF'], n) ?? '';
    await walker.goTo('Shop');
    if (!(await walker.submit('Coupon code', code, 'Apply coupon'))) return;
    ledger.claim('The coupon', ['the coupon'], async () => {
      const { items } = await server('listOrders', { params: { cartId } });
      return (
        (await server('getCart', { params: { cartId } })).coupon?.code === code ||
        items.some(({ couponCode }) => couponCode === code)
      );
    });
  },

  // One order in three is plain. The others lose their answer, to every retry or with the connection.
  async placeOrder(walker, n) {
    const { network, traps } = walker;
    await walker.goTo('Shop');
    if (n % 3 === 0) return placeOrder(walker);

    await add(walker, 0);
    const lost = network.loseAnswer(PLACE_ORDER);
    lost.start();
    traps.push(lost);
    await placeOrder(walker);
    await walker.breathe();
    if (n % 3 === 2) network.setOffline(true);
  },

  async sendFeedback(walker) {
    const { server, cartId, ledger } = walker;
    await walker.goTo('Shop');
    const box = walker.control('textbox', /^Feedback on/);
    if (!box || !(await walker.submit(nameOf(box), 'Fine', 'Send feedback'))) return;
    ledger.claim(nameOf(box), ['your feedback'], async () =>
      (await server('listOrders', { params: { cartId } })).items.some(
        ({ id, feedback }) => nameOf(box).endsWith(` ${id}`) && feedback === 'Fine',
      ),
    );
  },

  otherAddsToCart: (walker) => ifFound(shopScreen(walker).fillCart({ 'Wool blanket': 1 })),

  async otherEditsProduct(walker, n) {
    const product = pick(await firstProducts(walker), n);
    if (!product) return;
    const body = n < 6 ? { price: product.price + 100 } : { stock: 2 };
    await ifFound(
      walker.server('updateProduct', {
        params: { id: product.id },
        body,
        version: product.version,
      }),
    );
    walker.ledger.waive(`The price of ${product.name}`);
  },

  async otherDeletesProduct(walker, n) {
    const product = pick(await firstProducts(walker), n);
    if (product) await ifFound(walker.server('deleteProduct', { params: { id: product.id } }));
  },
};
