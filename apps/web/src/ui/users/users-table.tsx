import type { UserQuery } from '@state-lab/shared';
import { memo, type Dispatch, type ReactNode } from 'react';
import type { Sorting, SortingAction } from '@/state/sorting';
import { Icon } from '../controls/icon';
import styles from './users-table.module.css';

type Column = UserQuery['sort'];

const COLUMNS: [Column, string][] = [
  ['name', 'Name'],
  ['email', 'Email'],
  ['role', 'Role'],
  ['age', 'Age'],
  ['createdAt', 'Created'],
  ['status', 'Status'],
];

interface UsersTableProps {
  sorting: Sorting<Column>;
  onSort: Dispatch<SortingAction<Column>>;
  children: ReactNode;
}

export function UsersTable({ sorting, onSort, children }: UsersTableProps): ReactNode {
  return (
    <table className={styles.table} aria-label="Users">
      <Head sort={sorting.sort} order={sorting.order} onSort={onSort} />
      <tbody>{children}</tbody>
    </table>
  );
}

const Head = memo(function Head({
  onSort,
  ...sorting
}: Sorting<Column> & Pick<UsersTableProps, 'onSort'>): ReactNode {
  const isAscending = sorting.order === 'asc';

  return (
    <thead>
      <tr>
        {COLUMNS.map(([sort, label]) => (
          <th
            key={sort}
            scope="col"
            aria-sort={
              sort === sorting.sort ? (isAscending ? 'ascending' : 'descending') : undefined
            }
          >
            <button
              type="button"
              className="quiet"
              onClick={() => onSort({ type: 'sortChosen', sort })}
            >
              {label}
              {sort === sorting.sort && <Icon name={isAscending ? 'up' : 'down'} />}
            </button>
          </th>
        ))}
        <th scope="col">
          <span className="visually-hidden">Actions</span>
        </th>
      </tr>
    </thead>
  );
});
