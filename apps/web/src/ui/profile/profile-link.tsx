import type { ReactNode } from 'react';
import { Link, useLocation, type LinkProps } from 'react-router';

/** `to` is a user's id, or "new". It carries the list's query to the editor, in the history entry. */
export function ProfileLink(props: LinkProps): ReactNode {
  return <Link {...props} state={useLocation().search} />;
}

/** The list, as it was when the editor was opened from it. */
export function useWayBack(): string {
  const state: unknown = useLocation().state;
  return `../users${typeof state === 'string' ? state : ''}`;
}
