import type { ReactNode } from 'react';
import { Navigate, NavLink, Outlet, type RouteObject } from 'react-router';
import { ViewProviders } from '@/dashboard/view-providers';
import type { Environment } from '@/implementations/environment';
import { CartCount } from '@/implementations/redux-textbook/cart/cart-count';
import { CatalogueScreen } from '@/implementations/redux-textbook/catalogue/catalogue-screen';
import { ProfileScreen } from '@/implementations/redux-textbook/profile/profile-screen';
import { Provider } from '@/implementations/redux-textbook/provider';
import { ShopScreen } from '@/implementations/redux-textbook/shop/shop-screen';
import { UsersScreen } from '@/implementations/redux-textbook/users/users-screen';
import { ErrorBoundary } from '@/ui/shell/error-boundary';
import { SHOWS_NOTICES } from '@/ui/shell/notices-view';
import { NoSuchScreen, WithId } from '@/ui/shell/routes';
import { Shell } from '@/ui/shell/shell';

const screens: RouteObject[] = [
  { index: true, element: <Navigate to="users" replace /> },
  { path: 'users', element: <UsersScreen /> },
  { path: 'users/new', element: <ProfileScreen /> },
  { path: 'users/:id', element: <WithId screen={ProfileScreen} /> },
  { path: 'shop', element: <ShopScreen />, handle: SHOWS_NOTICES },
  { path: 'catalogue', element: <CatalogueScreen /> },
  { path: '*', element: <NoSuchScreen /> },
];

const links = (
  <>
    <NavLink to="users">Users</NavLink>
    <NavLink to="shop">
      Shop <CartCount />
    </NavLink>
    <NavLink to="catalogue">Catalogue</NavLink>
  </>
);

export const appRoutes = (environment: Environment): RouteObject[] => [
  { path: '/', element: <App environment={environment} />, children: screens },
];

function App({ environment }: { environment: Environment }): ReactNode {
  return (
    <ErrorBoundary onRestart={() => location.reload()}>
      <ViewProviders tab={window} searchDelay={environment.timings.searchDelay}>
        <Provider environment={environment}>
          <Shell feed={environment.connection.feed} links={links}>
            <Outlet />
          </Shell>
        </Provider>
      </ViewProviders>
    </ErrorBoundary>
  );
}
