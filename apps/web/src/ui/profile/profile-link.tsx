import type { History } from 'history';
import type { ReactNode } from 'react';
import { useHistory } from '@/state/hooks/use-history';
import { Link, type LinkProps } from '../controls/link';

/** Such as `/redux/users`. */
const listPathIn = ({ location }: History): string => `/${location.pathname.split('/')[1]}/users`;

/** `to` is a user's id, or "new". It carries the list's query to the editor, in the history entry. */
export function ProfileLink({ to, ...props }: LinkProps): ReactNode {
  const history = useHistory();
  return (
    <Link {...props} to={`${listPathIn(history)}/${to}`} getState={() => history.location.search} />
  );
}

/** The list, as it was when the editor was opened from it. */
export function useWayBack(): string {
  const history = useHistory();
  const { state } = history.location;
  return listPathIn(history) + (typeof state === 'string' ? state : '');
}
