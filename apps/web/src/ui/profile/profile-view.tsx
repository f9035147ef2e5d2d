import type { ReactNode } from 'react';
import { Link, Navigate } from 'react-router';
import type { ProfileEditor } from '@/state/hooks/use-profile-editor';
import { LoadFailure } from '../controls/load-failure';
import { Message } from '../controls/message';
import { Screen } from '../shell/screen';
import { useRenderCount } from '../view-context';
import { ProfileForm } from './profile-form';
import { useWayBack } from './profile-link';
import styles from './profile.module.css';

export function ProfileView({
  state,
  emit,
  onRetry = () => {},
}: ProfileEditor & { onRetry?: () => void }): ReactNode {
  useRenderCount('Profile');
  const wayBack = useWayBack();
  const form = 'form' in state ? state.form : undefined;

  if (state.status === 'finished') return <Navigate to={wayBack} replace />;

  return (
    <Screen title={form ? form.base.values.name || 'New user' : 'Profile'}>
      <div className={`card ${styles.card}`} aria-busy={state.status === 'fetching'} tabIndex={-1}>
        {state.status === 'fetching' && <p className={styles.loading}>Loading…</p>}
        {state.status === 'unavailable' &&
          (state.failure.code === 'not_found' ? (
            <Message
              role="alert"
              title="No such user"
              action={
                <Link className="button" to={wayBack}>
                  Go to the users
                </Link>
              }
            >
              {state.failure.detail}
            </Message>
          ) : (
            <LoadFailure what="this user" failure={state.failure} onRetry={onRetry} />
          ))}
        {'form' in state && <ProfileForm state={state} emit={emit} />}
      </div>
    </Screen>
  );
}
