import { ROLES, STATUSES, type UserQuery } from '@state-lab/shared';
import { memo, type Dispatch, type ReactNode } from 'react';
import type { UserListAction } from '@/state/users/user-list';
import { Choice } from '../controls/choice';
import { SearchBox } from '../controls/search-box';
import styles from './users-view.module.css';

interface UserFiltersProps extends Pick<UserQuery, 'q' | 'role' | 'status'> {
  onChange: Dispatch<UserListAction>;
}

export const UserFilters = memo(function UserFilters(props: UserFiltersProps): ReactNode {
  const filter = (filters: Partial<UserQuery>) =>
    props.onChange({ type: 'filtersChanged', filters });

  return (
    <div className={styles.filters}>
      <SearchBox label="Search users" value={props.q} onSearch={(q) => filter({ q })} />
      <Choice
        aria-label="Role"
        none="All roles"
        options={ROLES}
        value={props.role}
        onChange={(role) => filter({ role })}
      />
      <Choice
        aria-label="Status"
        none="All statuses"
        options={STATUSES}
        value={props.status}
        onChange={(status) => filter({ status })}
      />
    </div>
  );
});
