import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { ProfileEditor } from '@/state/hooks/use-profile-editor';
import { LoadFailure } from '../controls/load-failure';
import { Message } from '../controls/message';
import { Screen } from '../shell/screen';
import { ProfileForm } from './profile-form';
import { ReturnToList, useWayBack } from './profile-link';
import styles from './profile.module.css';

export function ProfileView({
  state,
  emit,
  onSave,
  onRetry = () => {},
}: ProfileEditor & { onRetry?: () => void }): ReactNode {
  const wayBack = useWayBack();
  // An untouched form holds nothing to copy from, and may only have come from a cache.
  const isGone =
    state.status === 'deleted'
      ? state.form.draft === state.form.base.values
      : state.status === 'unavailable' && state.failure.code === 'not_found';
  const hasForm = 'form' in state && !isGone;

  if (state.status === 'finished') return <ReturnToList added={state.added} />;

  return (
    <Screen title={hasForm ? state.form.base.values.name || 'New user' : 'Profile'}>
      <div className={`card ${styles.card}`} aria-busy={state.status === 'fetching'} tabIndex={-1}>
        {state.status === 'fetching' && <p className={styles.loading}>Loading…</p>}
        {isGone && (
          <Message
            role="alert"
            title="No such user"
            action={
              <Link className="button" to={wayBack.to}>
                Go to the users
              </Link>
            }
          >
            That user does not exist, or has been deleted.
          </Message>
        )}
        {state.status === 'unavailable' && !isGone && (
          <LoadFailure what="this user" failure={state.failure} onRetry={onRetry} />
        )}
        {hasForm && <ProfileForm state={state} emit={emit} onSave={onSave} />}
      </div>
    </Screen>
  );
}
