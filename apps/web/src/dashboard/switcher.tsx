import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { libraries, type Registration } from './implementations';

/** Changes the first segment of the URL, and keeps the rest. */
export function Switcher({ current }: { current: Registration }): ReactNode {
  const navigate = useNavigate();
  const location = useLocation();

  function switchTo(id: string): void {
    const pathname = location.pathname.replace(/^\/[^/]+/, `/${id}`);
    void navigate({ pathname, search: location.search }, { state: location.state as unknown });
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
