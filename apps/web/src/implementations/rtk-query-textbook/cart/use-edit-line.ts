import type { Product } from '@state-lab/shared';
import { changeFor, type LineEdit } from '@/state/shop/cart';
import { useReportFailure } from '@/state/hooks/use-notices';
import { CHECKOUT, useGetCartQuery, usePlaceOrderMutation, useSaveLineMutation } from './cart-api';

export function useEditLine(product: Product): (edit: LineEdit) => void {
  const { line } = useGetCartQuery(undefined, {
    selectFromResult: ({ data }) => ({
      line: data?.lines.find((each) => each.product.id === product.id),
    }),
  });
  const [saveLine] = useSaveLineMutation({ selectFromResult: () => ({}) });
  const [, checkout] = usePlaceOrderMutation(CHECKOUT);
  const reportFailure = useReportFailure();

  return (edit) => {
    const change = changeFor(line ? [line] : [], [], product, edit);
    if (!change) return;
    saveLine(change)
      .unwrap()
      .catch((error: unknown) => reportFailure('cartLine', product, error));
    // The last order's confirmation or error no longer describes the cart.
    if (!checkout.isLoading) checkout.reset();
  };
}
