import type { Product } from '@state-lab/shared';
import type { LineEdit } from '@/state/shop/cart';
import { useEditLine as useStoreEdit } from '@/sync/shop/cart-guards';
import { CHECKOUT, usePlaceOrderMutation } from './cart-api';

export function useEditLine(product: Product): (edit: LineEdit) => void {
  const storeEdit = useStoreEdit();
  const [, checkout] = usePlaceOrderMutation({ ...CHECKOUT, selectFromResult: () => ({}) });

  return (edit) => {
    storeEdit(product, edit);
    // The last order's confirmation or error no longer describes the cart.
    checkout.reset();
  };
}
