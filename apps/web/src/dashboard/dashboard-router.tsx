import type { ReactNode } from 'react';
import { RouterProvider, type DataRouter } from 'react-router';

/**
 * By default a navigation is a Transition, and React holds every Transition until the Actions under
 * way have ended. One slow write would then stop every link.
 */
export function DashboardRouter({ router }: { router: DataRouter }): ReactNode {
  return <RouterProvider router={router} useTransitions={false} />;
}
