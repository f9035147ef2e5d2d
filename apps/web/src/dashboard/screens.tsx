import { fromDigits, idSchema } from '@state-lab/shared';
import { useSyncExternalStore, type ReactNode } from 'react';
import type { Environment } from '@/implementations/implementation';
import { useLocation } from '@/state/hooks/use-history';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';
import { WaitingContext } from '@/ui/cart/waiting';
import { Link, Redirect } from '@/ui/controls/link';
import { NotFound } from '@/ui/shell/not-found';
import { NoticesView } from '@/ui/shell/notices-view';
import { Shell } from '@/ui/shell/shell';
import type { Registration } from './implementations';
import { useImplementation, usePreloading } from './load-implementation';
import { Switcher } from './switcher';

interface ScreensProps {
  implementation: Registration;
  environment: Environment;
}

const userIdSchema = fromDigits(idSchema);

export function Screens({ implementation, environment }: ScreensProps): ReactNode {
  const parts = useImplementation(implementation);
  const { CartCount, UsersScreen, ProfileScreen, ShopScreen, CatalogueScreen } = parts;
  usePreloading(parts);
  const { feed, outage, storage } = environment.connection;
  const status = useSyncExternalStore(feed.onStatus, feed.status);
  const isWaiting = useSyncExternalStore(outage.subscribe, () => outage.cause() !== undefined);
  useWriteGuard(useSyncExternalStore(storage.subscribe, () => storage.unsavedKeys().length > 0));
  const basePath = `/${implementation.id}`;
  const [, ...segments] = useLocation('pathname').toLowerCase().split('/').filter(Boolean);
  const route = segments.join('/');

  function screen(): ReactNode {
    const userId = userIdSchema.safeParse(/^users\/(.+)$/.exec(route)?.[1]).data;
    if (route === '') return <Redirect to={`${basePath}/users`} />;
    if (route === 'users') return <UsersScreen />;
    if (route === 'users/new') return <ProfileScreen key="new" />;
    if (userId) return <ProfileScreen id={userId} />;
    if (route === 'catalogue') return <CatalogueScreen />;
    if (route === 'shop') {
      return (
        <WaitingContext value={isWaiting}>
          <ShopScreen />
        </WaitingContext>
      );
    }
    return (
      <NotFound
        wayBack={
          <Link className="button" to={`${basePath}/users`}>
            Go to the users
          </Link>
        }
      />
    );
  }

  return (
    <Shell
      basePath={basePath}
      screen={segments[0]}
      colour={implementation.colour}
      status={status}
      isTextbook={implementation.textbookOf !== undefined}
      cartCount={<CartCount />}
      switcher={<Switcher current={implementation} />}
    >
      {screen()}
      {/* The Shop screen shows them itself, in the cart. */}
      {route !== 'shop' && <NoticesView />}
    </Shell>
  );
}
