import type { ReactNode } from 'react';
import { Navigate, useOutletContext, type RouteObject } from 'react-router';
import { SHOWS_NOTICES } from '@/ui/shell/notices-view';
import { NoSuchScreen, WithId } from '@/ui/shell/routes';
import type { Implementation } from './implementations';

/** The layout hands its outlet the running implementation, whose screens these are. */
function Screen({ of }: { of: (implementation: Implementation) => ReactNode }): ReactNode {
  return of(useOutletContext<Implementation>());
}

export const screenRoutes: RouteObject[] = [
  { index: true, element: <Navigate to="users" replace /> },
  { path: 'users', element: <Screen of={({ UsersScreen }) => <UsersScreen />} /> },
  { path: 'users/new', element: <Screen of={({ ProfileScreen }) => <ProfileScreen />} /> },
  {
    path: 'users/:id',
    element: <Screen of={({ ProfileScreen }) => <WithId screen={ProfileScreen} />} />,
  },
  {
    path: 'shop',
    element: <Screen of={({ ShopScreen }) => <ShopScreen />} />,
    handle: SHOWS_NOTICES,
  },
  { path: 'catalogue', element: <Screen of={({ CatalogueScreen }) => <CatalogueScreen />} /> },
  { path: '*', element: <NoSuchScreen /> },
];
