import type { ReactNode } from 'react';
import { useHistory } from '@/state/hooks/use-history';
import { libraries, type Registration } from './implementations';

/** Changes the first segment of the URL, and keeps the rest. */
export function Switcher({ current }: { current: Registration }): ReactNode {
  const history = useHistory();

  function switchTo(id: string): void {
    const { pathname, search, state } = history.location;
    history.push({ pathname: pathname.replace(/^\/[^/]+/, `/${id}`), search }, state);
  }

  return (
    <select
      aria-label="Implementation"
      value={current.id}
      onChange={({ target }) => switchTo(target.value)}
    >
      {libraries.map(({ name, members }) => (
        <optgroup key={name} label={name}>
          {members.map((each) => (
            <option key={each.id} value={each.id}>
              {each.name}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
