import { MAX_SEARCH_LENGTH, type UserQuery, type UserSummary } from '@state-lab/shared';
import type { Dispatch, ReactElement, ReactNode } from 'react';
import type { UserListAction } from '@/state/users/user-list';
import { dataOf, failureOf, isBusy, type Paged, type RequestState } from '@/state/request';
import { Choice } from '../controls/choice';
import { Icon } from '../controls/icon';
import { Message } from '../controls/message';
import { PagedList } from '../lists/paged-list';
import { AddedUser } from '../profile/added-user';
import { ProfileLink } from '../profile/profile-link';
import { Screen } from '../shell/screen';
import { RoleChart } from './role-chart';
import { SummaryTiles } from './summary-tiles';
import { UserFilters } from './user-filters';
import { UsersTable } from './users-table';
import styles from './users-view.module.css';

interface UsersViewProps<Item> {
  query: UserQuery;
  /** The items are whatever `renderRow` needs: records, or only their ids. */
  page: RequestState<Paged<Item>>;
  summary: RequestState<UserSummary>;
  renderRow: (item: Item) => ReactElement;
  onQueryChange: Dispatch<UserListAction>;
  onRefresh: () => void;
}

const PAGE_SIZES = [5, 10, 20, 25, 50, 100];
const NO_FILTERS = { q: undefined, role: undefined, status: undefined };

export function UsersView<Item>(props: UsersViewProps<Item>): ReactNode {
  const { query, page, summary, renderRow, onQueryChange, onRefresh } = props;

  function showOnly(email: string): void {
    const filters = { ...NO_FILTERS, q: email.slice(0, MAX_SEARCH_LENGTH) };
    onQueryChange({ type: 'filtersChanged', filters });
  }

  const empty =
    (query.q ?? query.role ?? query.status) ? (
      <Message
        title="No users match"
        action={
          <button
            type="button"
            onClick={() => onQueryChange({ type: 'filtersChanged', filters: NO_FILTERS })}
          >
            Clear filters
          </button>
        }
      >
        Try fewer words, or another role or status.
      </Message>
    ) : (
      <Message title="No users yet" />
    );

  const pageSize = (
    <label className={styles.pageSize}>
      Rows per page
      <Choice
        aria-label="Rows per page"
        options={[...new Set([...PAGE_SIZES, query.pageSize])].toSorted((a, b) => a - b)}
        value={query.pageSize}
        onChange={(size) => size && onQueryChange({ type: 'pageSizeChosen', pageSize: size })}
      />
    </label>
  );

  return (
    <Screen
      title="Users"
      actions={
        <>
          <button type="button" onClick={onRefresh}>
            <Icon name="refresh" />
            Refresh
          </button>
          <ProfileLink to="new" className="button primary">
            New user
          </ProfileLink>
        </>
      }
    >
      <AddedUser onShow={showOnly} />
      <SummaryTiles data={dataOf(summary)} isBusy={isBusy(summary)} />
      <RoleChart counts={dataOf(summary)?.byRole} />
      <UserFilters q={query.q} role={query.role} status={query.status} onChange={onQueryChange} />
      <div className={styles.users}>
        <PagedList
          noun="users"
          pagination={query}
          page={page}
          otherFailure={failureOf(summary)}
          empty={empty}
          footer={pageSize}
          onChange={onQueryChange}
          onRetry={onRefresh}
          frame={(rows) => (
            <UsersTable sorting={query} onSort={onQueryChange}>
              {rows}
            </UsersTable>
          )}
          renderItem={renderRow}
        />
      </div>
    </Screen>
  );
}
