import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { HeaderAlert } from '@/ui/shell/header-alert';
import { findImplementation, libraries, type Registration } from './implementations';
import { loadImplementation } from './load-implementation';
import { DOWNLOAD_ADVICE } from './not-loaded';

/** Changes the first segment of the URL, and keeps the rest. */
export function Switcher({ current }: { current: Registration }): ReactNode {
  const navigate = useNavigate();
  const location = useLocation();
  const [loading, setLoading] = useState<Registration>();
  const [failed, setFailed] = useState<Registration>();

  const switchTo = useEffectEvent(({ id }: Registration) => {
    const pathname = location.pathname.replace(/^\/[^/]+/, `/${id}`);
    void navigate({ pathname, search: location.search }, { state: location.state as unknown });
  });

  // The download comes first, so that a failure leaves the page and its drafts as they are.
  useEffect(() => {
    if (!loading) return undefined;
    let isWanted = true;
    void Promise.allSettled([loadImplementation(loading)]).then(([{ status }]) => {
      if (!isWanted) return;
      setLoading(undefined);
      if (status === 'fulfilled') switchTo(loading);
      else setFailed(loading);
    });
    return () => void (isWanted = false);
  }, [loading]);

  function choose(id: string): void {
    setFailed(undefined);
    setLoading(id === current.id ? undefined : findImplementation(id));
  }

  return (
    <>
      <select
        aria-label="Implementation"
        value={(loading ?? current).id}
        onChange={({ target }) => choose(target.value)}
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
      {failed && (
        <HeaderAlert text={`Could not load ${failed.name}. ${DOWNLOAD_ADVICE}`}>
          <button type="button" onClick={() => setFailed(undefined)}>
            Dismiss
          </button>
        </HeaderAlert>
      )}
    </>
  );
}
