import { fromDigits, idSchema } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { Link, Navigate, useOutletContext, useParams, type RouteObject } from 'react-router';
import type { Implementation } from '@/implementations/implementation';
import { NotFound } from '@/ui/shell/not-found';

/** The screens, under a layout that hands its outlet the running implementation. */
export const screenRoutes: RouteObject[] = [
  { index: true, element: <Navigate to="users" replace /> },
  { path: 'users', element: <Screen name="UsersScreen" /> },
  { path: 'users/new', element: <Screen name="ProfileScreen" /> },
  { path: 'users/:id', element: <UserProfile /> },
  { path: 'shop', element: <Screen name="ShopScreen" /> },
  { path: 'catalogue', element: <Screen name="CatalogueScreen" /> },
  { path: '*', element: <NoSuchScreen /> },
];

function Screen({ name }: { name: keyof Implementation & `${string}Screen` }): ReactNode {
  const Component = useOutletContext<Implementation>()[name];
  return <Component />;
}

function UserProfile(): ReactNode {
  const { ProfileScreen } = useOutletContext<Implementation>();
  const id = fromDigits(idSchema).safeParse(useParams().id).data;
  return id ? <ProfileScreen id={id} /> : <NoSuchScreen />;
}

function NoSuchScreen(): ReactNode {
  return (
    <NotFound
      wayBack={
        <Link className="button" to="../users">
          Go to the users
        </Link>
      }
    />
  );
}
