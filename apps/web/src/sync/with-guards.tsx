import { useMemo, useSyncExternalStore, type ComponentType, type ReactNode } from 'react';
import { createRequiredContext } from '@/state/hooks/required-context';
import { OnlineContext } from '@/state/hooks/use-current-failure';
import { useGuardedWrite } from '@/state/hooks/use-leave-guard';
import { useNoticeDispatch } from '@/state/hooks/use-notices';
import { guardCart } from './shop/cart';
import { CartGuards } from './shop/cart-guards';
import { createSync, type SyncOptions } from './sync';

interface Props {
  environment: Pick<SyncOptions, 'connection' | 'timings'>;
}

/** For how long a cached page is used without asking again. The feed tells of any change sooner. */
const [StaleAfterContext, useStaleAfter] = createRequiredContext<number>('Guards');
export { useStaleAfter };

const createGuards = (options: SyncOptions) => guardCart(createSync(options));

/** They last as long as the page's notices, so that a new provider keeps what the page has written. */
const guardsOf = new WeakMap<object, ReturnType<typeof createGuards>>();

/** Gives a provider a guarded connection. */
export function withGuards<Given extends Props>(
  Provider: ComponentType<Given>,
): ComponentType<Given> {
  return function Guarded(props: Given): ReactNode {
    const askBeforeUnload = useGuardedWrite();
    const notify = useNoticeDispatch();
    const given = props.environment;
    const guards = guardsOf.get(notify) ?? createGuards({ ...given, askBeforeUnload, notify });
    guardsOf.set(notify, guards);

    const { connection } = guards;
    const environment = useMemo(() => ({ ...given, connection }), [given, connection]);
    const { feed } = connection;
    const isOnline = useSyncExternalStore(feed.onStatus, () => feed.status() !== 'offline');

    return (
      <StaleAfterContext value={guards.timings.staleAfter}>
        <OnlineContext value={isOnline}>
          <CartGuards cart={guards.cart}>
            <Provider {...props} environment={environment} />
          </CartGuards>
        </OnlineContext>
      </StaleAfterContext>
    );
  };
}
