import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { useHistory } from '@/state/hooks/use-history';
import { Choice } from '@/ui/controls/choice';
import { findImplementation, implementations, type Registration } from './implementations';

/** Changes the first segment of the URL, and keeps the rest. */
export function Switcher({ current }: { current: Registration }): ReactNode {
  const { pathname, search } = useLocation();
  const { location } = useHistory();
  const navigate = useNavigate();

  return (
    <Choice
      aria-label="Implementation"
      options={implementations.map(({ id }) => id)}
      labelOf={(id) => findImplementation(id)?.name ?? id}
      value={current.id}
      onChange={(id) =>
        void navigate(
          { pathname: pathname.replace(/^\/[^/]+/, `/${id}`), search },
          { state: location.state },
        )
      }
    />
  );
}
