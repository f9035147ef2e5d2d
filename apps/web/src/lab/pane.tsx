import { useEffect, useState, type ReactNode } from 'react';
import { toFailure } from '@/client/failure';
import { DEFAULT_TIMINGS } from '@/client/timings';
import { Dashboard } from '@/dashboard/dashboard';
import type { Registration } from '@/dashboard/implementations';
import { openSandbox, type Sandbox } from '@/dashboard/sandbox';
import { LOADING, type RequestState } from '@/state/request';
import { LoadFailure } from '@/ui/controls/load-failure';
import { Message } from '@/ui/controls/message';
import { ErrorBoundary } from '@/ui/shell/error-boundary';
import styles from './compare-page.module.css';

export function Pane({ implementation }: { implementation: Registration }): ReactNode {
  const { id, name, summary, colour } = implementation;
  const [sandbox, setSandbox] = useState<RequestState<Sandbox>>(LOADING);
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    const opening = openSandbox(`/${id}/users`, DEFAULT_TIMINGS);
    let isWanted = true;
    opening.then(
      (data) => isWanted && setSandbox({ status: 'loaded', data }),
      (error: unknown) => isWanted && setSandbox({ status: 'error', failure: toFailure(error) }),
    );
    return () => {
      isWanted = false;
      opening.then(
        ({ close }) => close(),
        () => undefined,
      );
    };
  }, [id, attempt]);

  return (
    <section className={`card ${styles.pane}`} aria-label={name} style={{ '--accent': colour }}>
      <div className={styles.title}>
        <h2>{name}</h2>
        <p className="muted truncate">{summary}</p>
        <a href={`/${id}/users`} aria-label={`Open ${name} alone`}>
          Open
        </a>
      </div>
      <div className={styles.content}>
        {sandbox.status === 'loading' && <Message title="Making a sandbox…" />}
        {sandbox.status === 'error' && (
          <LoadFailure
            what="a sandbox"
            failure={sandbox.failure}
            onRetry={() => setAttempt(attempt + 1)}
          />
        )}
        {sandbox.status === 'loaded' && (
          <ErrorBoundary>
            <Dashboard
              embedded
              implementation={implementation}
              environment={sandbox.data.environment}
              history={sandbox.data.history}
            />
          </ErrorBoundary>
        )}
      </div>
    </section>
  );
}
