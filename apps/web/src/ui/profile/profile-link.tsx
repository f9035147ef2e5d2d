import type { ReactNode } from 'react';
import { Link, useLocation, type LinkProps, type To } from 'react-router';

/** Carries the list's query to the editor, in the history entry. */
export function ProfileLink(props: LinkProps): ReactNode {
  return <Link {...props} state={useLocation().search} />;
}

/** The list, as it was when the editor was opened from it. */
export function useWayBack(): To {
  const state: unknown = useLocation().state;
  return { pathname: '..', search: typeof state === 'string' ? state : '' };
}
