import { toCheckout, type Order, type ProductPatch } from '@state-lab/shared';
import { formatMoney } from '@/ui/format';
import { nameOf, textOf } from '../driver/dom';
import type { Driver } from '../driver/stage';
import { step, type Step } from '../step';

export const READ_CART = /^GET \/cart$/;
export const WRITE_LINE = /^(POST|PUT|DELETE) \/cart\/items/;
export const PLACE_ORDER = /^POST \/cart\/orders$/;

// Three of the first page's products, at $24.00, $12.50 and $14.00.
export const [APRON, SHEET, TIN] = ['Apron', 'Baking sheet', 'Bread tin'];

/** Quantities by product name, in the cart's order. */
type Quantities = Record<string, number>;

/** The Shop screen in a scenario's words. */
export function shopScreen({ page, server, cartId, see, open, settle }: Driver) {
  const cart = page.within('Cart');
  const params = { cartId };

  function quantities(): Quantities {
    const names = cart.all('spinbutton').map(nameOf);
    return Object.fromEntries(
      names.map((name) => [
        name.slice('Quantity of '.length),
        Number(cart.value('spinbutton', name)),
      ]),
    );
  }

  /** Subtotal, discount and total, as shown. */
  const totals = (): string[] => [...(cart.root()?.querySelectorAll('dd') ?? [])].map(textOf);

  async function product(name: string) {
    const found = (await server('listProducts', { query: { q: name } })).items.find(
      (each) => each.name === name,
    );
    if (!found) throw new Error(`There is no product named ${name}.`);
    return found;
  }

  async function onServer(): Promise<Quantities> {
    const { lines } = await server('getCart', { params });
    return Object.fromEntries(lines.map((line) => [line.product.name, line.quantity]));
  }

  async function fillCart(lines: Quantities): Promise<void> {
    for (const [name, quantity] of Object.entries(lines)) {
      await server('addCartItem', {
        params,
        body: { productId: (await product(name)).id, quantity },
      });
    }
  }

  const describe = ({ lines, totals: { total } }: Order): string =>
    `${lines.map(({ name, quantity }) => `${quantity} × ${name}`).join(', ')} for ${formatMoney(total)}`;

  return {
    cart,
    quantities,
    totals,
    product,
    onServer,
    fillCart,
    headerLink: () => textOf(page.all('link', /^Shop/)[0]),
    /** The products whose lines are marked as waiting for a connection. */
    waiting: (): string[] =>
      Object.keys(quantities()).filter((name) =>
        textOf(cart.all('spinbutton', `Quantity of ${name}`)[0]?.closest('li')).includes('Waiting'),
      ),
    isConfirmed: () => /Order \d+ is confirmed/.test(cart.text()),
    orders: async () => (await server('listOrders', { params })).items.map(describe),

    async applyCoupon(code: string): Promise<void> {
      await cart.fill('textbox', 'Coupon code', code);
      await cart.click('Apply coupon');
    },

    async typeQuantity(name: string, text: string): Promise<void> {
      await cart.fill('spinbutton', `Quantity of ${name}`, text);
      await cart.press('spinbutton', `Quantity of ${name}`, 'Enter');
    },

    async changeProduct(name: string, body: ProductPatch): Promise<void> {
      const { id, version } = await product(name);
      await server('updateProduct', { params: { id }, body, version });
    },

    async orderElsewhere(lines: Quantities): Promise<void> {
      await fillCart(lines);
      const held = await server('getCart', { params });
      await server('placeOrder', { params, body: toCheckout(held.lines, held.coupon) });
    },

    /** Waits for rest, and then for the screen and the server to both hold these lines. */
    async seeCart(expected: Quantities): Promise<void> {
      await settle();
      await see('The cart on screen', quantities, expected);
      await see('The cart on the server', onServer, expected);
    },

    openStep: (lines: Quantities = {}): Step =>
      step(
        `Open the shop with ${Object.keys(lines).join(' and ') || 'nothing'} in the cart`,
        async () => {
          await fillCart(lines);
          open('/shop');
          await page.find('button', `Add ${APRON} to cart`);
          await see('The cart', quantities, lines);
          await settle();
        },
      ),
  };
}
