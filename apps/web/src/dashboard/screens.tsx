import { useSyncExternalStore, type ReactNode } from 'react';
import { Link, Navigate, Route, Routes, useMatch } from 'react-router';
import type { Environment } from '@/implementations/implementation';
import { NotFound } from '@/ui/shell/not-found';
import { Shell } from '@/ui/shell/shell';
import type { Registration } from './implementations';
import { useImplementation } from './load-implementation';
import { Switcher } from './switcher';

interface ScreensProps {
  implementation: Registration;
  environment: Environment;
}

export function Screens({ implementation, environment }: ScreensProps): ReactNode {
  const { Provider, Notices, CartCount, UsersScreen, ShopScreen } =
    useImplementation(implementation);
  const { online } = environment.connection;
  const isOnline = useSyncExternalStore(online.subscribe, online.isOnline);
  const basePath = `/${implementation.id}`;
  const isShop = useMatch(`${basePath}/shop`);
  const toUsers = (
    <Link className="button" to={`${basePath}/users`}>
      Go to the users
    </Link>
  );

  return (
    <Provider environment={environment}>
      <Shell
        basePath={basePath}
        colour={implementation.colour}
        isOnline={isOnline}
        cartCount={<CartCount />}
        switcher={<Switcher current={implementation} />}
      >
        <Routes>
          <Route path={basePath}>
            <Route index element={<Navigate to="users" replace />} />
            <Route path="users" element={<UsersScreen />} />
            <Route path="shop" element={<ShopScreen />} />
            <Route path="*" element={<NotFound wayBack={toUsers} />} />
          </Route>
        </Routes>
        {/* The Shop screen shows them itself, in the cart. */}
        {!isShop && <Notices />}
      </Shell>
    </Provider>
  );
}
