import { STATUSES, type Status, type User } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { useClearFailure } from '@/state/hooks/use-notices';
import { Choice } from '../controls/choice';
import { ConfirmDelete } from '../controls/confirm-delete';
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
  const status = pendingStatus ?? user.status;
  const clearFailure = useClearFailure();

  function choose(chosen: Status | undefined): void {
    clearFailure('status', user.id);
    if (chosen) onStatusChange(chosen);
  }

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
          data-status={status}
          data-saving={pendingStatus !== undefined}
          disabled={isDeleting}
          options={STATUSES}
          value={status}
          onChange={choose}
        />
      </td>
      <td>
        <ConfirmDelete name={user.name} isDeleting={isDeleting} onConfirm={remove} />
      </td>
    </tr>
  );
}
