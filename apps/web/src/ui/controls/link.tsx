import { createPath } from 'history';
import { useEffect, type ComponentProps, type MouseEvent, type ReactNode } from 'react';
import { useHistory } from '@/state/hooks/use-history';

export interface LinkProps extends Omit<ComponentProps<'a'>, 'href' | 'onClick'> {
  /** A whole path, such as `/redux/users?page=2`. */
  to: string;
  /** What the new history entry keeps. It is read at the click. */
  getState?: () => unknown;
}

export function Link({ to, getState, children, ...props }: LinkProps): ReactNode {
  const history = useHistory();

  function follow(event: MouseEvent): void {
    // These ask for a new tab or window, which is the browser's business.
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    history[to === createPath(history.location) ? 'replace' : 'push'](to, getState?.());
  }

  return (
    <a {...props} href={history.createHref(to)} onClick={follow}>
      {children}
    </a>
  );
}

export function Redirect({ to }: { to: string }): null {
  const history = useHistory();
  useEffect(() => history.replace(to), [history, to]);
  return null;
}
