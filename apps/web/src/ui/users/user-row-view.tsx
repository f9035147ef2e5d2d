import { STATUSES, type Status, type User } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { useClearFailure } from '@/state/hooks/use-notices';
import { Choice } from '../controls/choice';
import { ConfirmDelete } from '../controls/confirm-delete';
import { useSettledChoice } from '../controls/use-settled-choice';
import { capitalize, formatDate } from '../format';
import { ProfileLink } from '../profile/profile-link';
import styles from './users-table.module.css';

export interface UserRowState {
  user: User;
  /** A status that has been chosen but not yet confirmed. */
  pendingStatus?: Status | undefined;
  isDeleting: boolean;
}

interface UserRowViewProps extends UserRowState {
  onStatusChange: (status: Status) => void;
  onDelete: () => void;
}

export function UserRowView({
  user,
  pendingStatus,
  isDeleting,
  onStatusChange,
  onDelete,
}: UserRowViewProps): ReactNode {
  const clearFailure = useClearFailure();
  const status = useSettledChoice(pendingStatus ?? user.status, (chosen) => {
    clearFailure('status', user.id);
    onStatusChange(chosen);
  });

  function remove(): void {
    clearFailure('userDeletion', user.id);
    onDelete();
  }

  return (
    <tr>
      <td className={styles.name}>
        <ProfileLink to={`${user.id}`}>{user.name}</ProfileLink>
      </td>
      <td>{user.email}</td>
      <td>{capitalize(user.role)}</td>
      <td>{user.age}</td>
      <td>{formatDate(user.createdAt)}</td>
      <td>
        <Choice
          className={styles.status}
          aria-label={`Status of ${user.name}`}
          data-status={status.value}
          data-saving={pendingStatus !== undefined || status.value !== user.status}
          disabled={isDeleting}
          options={STATUSES}
          {...status}
        />
      </td>
      <td>
        <ConfirmDelete name={user.name} isDeleting={isDeleting} onConfirm={remove} />
      </td>
    </tr>
  );
}
