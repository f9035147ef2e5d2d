import { unusedIds } from '../requests/create-paged-list';
import type { StartListening } from '../store';
import { fetchProducts } from './catalogue-requests';
import { productsForgotten } from './products-slice';

export function listenForCatalogue(startListening: StartListening): void {
  startListening({
    actionCreator: fetchProducts.fulfilled,
    effect(_action, { dispatch, getState }) {
      const { products, productPages, cart } = getState();
      const inCart = [...cart.lines, ...cart.pending].map(({ productId }) => productId);
      const unused = unusedIds(products.ids, productPages, inCart);
      if (unused.length > 0) dispatch(productsForgotten(unused));
    },
  });
}
