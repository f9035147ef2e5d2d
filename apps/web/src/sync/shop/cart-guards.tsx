import {
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import type { Cart } from '@state-lab/shared';
import { DISCARDED, toFailure } from '@/client/failure';
import { OfflineMessageContext } from '@/state/hooks/offline-message';
import { createRequiredContext } from '@/state/hooks/required-context';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';
import { GuardedOrdersContext } from '@/state/shop/orders-context';
import { WaitingContext } from '@/state/shop/waiting-context';
import { TOLD_TO_WAIT, type guardCart } from './cart';
import type { QueuedChange } from './stored-changes';

type GuardedCart = ReturnType<typeof guardCart>['cart'];

const [CartContext, useCart] = createRequiredContext<GuardedCart>('Guards');

/** Tells the views why changes wait, and what became of an order that got no answer. */
export function CartGuards({
  cart,
  children,
}: {
  cart: GuardedCart;
  children: ReactNode;
}): ReactNode {
  const { queue, orders } = cart;
  const delay = useSyncExternalStore(queue.subscribe, () => queue.getState().delay);
  const reason = delay && toFailure(delay.error ?? TOLD_TO_WAIT).detail;
  const waiting = useMemo(
    () =>
      reason
        ? { reason, onRetry: queue.retryNow, onDiscard: () => queue.discard(DISCARDED) }
        : undefined,
    [reason, queue],
  );
  useWriteGuard(useSyncExternalStore(queue.subscribe, () => queue.getState().hasUnstored));
  const unanswered = useSyncExternalStore(orders.subscribe, orders.unanswered);
  const guardedOrders = useMemo(() => ({ unanswered }), [unanswered]);

  return (
    <CartContext value={cart}>
      <OfflineMessageContext value="You are offline. Cart items wait; other changes fail.">
        <WaitingContext value={waiting}>
          <GuardedOrdersContext value={guardedOrders}>{children}</GuardedOrdersContext>
        </WaitingContext>
      </OfflineMessageContext>
    </CartContext>
  );
}

/** Works out what a press comes to, and stores it. The queue sends it. */
export const useEditLine = (): GuardedCart['editLine'] => useCart().editLine;

/** Every tab's, oldest first. Show them over the confirmed lines. */
export function useWaitingChanges(): QueuedChange[] {
  const { queue } = useCart();
  const waiting = useSyncExternalStore(queue.subscribe, () => queue.getState().waiting);
  return useMemo(() => waiting.map(({ change }) => change), [waiting]);
}

/** Hears of the cart that each write answers with, just before that write stops being pending. */
export function useCartAnswers(onAnswer: (cart: Cart) => void): void {
  const cart = useCart();
  const notify = useEffectEvent(onAnswer);
  useLayoutEffect(() => cart.onAnswer((answer) => notify(answer)), [cart]);
}
