import { pathToRoot, walkTree, type Category } from '@state-lab/shared';
import {
  memo,
  useEffect,
  useId,
  useMemo,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { Icon } from '../controls/icon';
import { byName } from '../format';
import styles from './category-tree.module.css';

interface CategoryTreeProps {
  categories: Category[];
  selectedId: number;
  /** The one that the person has just added, which is brought into view. */
  added: Category | undefined;
  onSelect: (id: number) => void;
}

/** The tree handles every click and key, so its thousands of rows take only plain values. */
export function CategoryTree({
  categories,
  selectedId,
  added,
  onSelect,
}: CategoryTreeProps): ReactNode {
  const prefix = useId();
  const [closed, setClosed] = useState<number[]>([]);
  const rows = useMemo(
    () => walkTree(byName(categories), undefined, (id) => !closed.includes(id)),
    [categories, closed],
  );
  const index = rows.findIndex(({ category }) => category.id === selectedId);

  const [revealed, setRevealed] = useState(added);
  if (added !== revealed) {
    setRevealed(added);
    const ancestors = added?.parentId ? pathToRoot(categories, added.parentId) : [];
    setClosed(closed.filter((id) => !ancestors.includes(id)));
  }

  // Its row may come later than the answer, with a refetch.
  const addedId = rows.find(({ category }) => category.id === added?.id)?.category.id;
  useEffect(() => {
    if (addedId) scrollTreeTo(document.getElementById(prefix + addedId));
  }, [addedId, prefix]);

  function toggle(id: number): void {
    if (closed.includes(id)) return setClosed(closed.filter((each) => each !== id));
    setClosed([...closed, id]);
    // The selection must not be folded out of sight.
    if (pathToRoot(categories, selectedId).includes(id, 1)) onSelect(id);
  }

  function moveTo(id: number | null | undefined): void {
    if (!id) return;
    onSelect(id);
    document.getElementById(prefix + id)?.scrollIntoView({ block: 'nearest' });
  }

  function handleKey(event: KeyboardEvent): void {
    const row = rows[index];
    const isOpen = row?.hasChildren && !closed.includes(selectedId);
    const moveToRow = (position: number) => moveTo(rows[position]?.category.id);
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => moveToRow(index + 1),
      ArrowUp: () => moveToRow(index - 1),
      ArrowRight: () => (isOpen ? moveToRow(index + 1) : row?.hasChildren && toggle(selectedId)),
      ArrowLeft: () => (isOpen ? toggle(selectedId) : moveTo(row?.category.parentId)),
      Home: () => moveToRow(0),
      End: () => moveToRow(rows.length - 1),
    };
    const action = actions[event.key];
    if (!action || event.altKey || event.metaKey) return;
    event.preventDefault();
    action();
  }

  function handleClick({ target }: MouseEvent): void {
    if (!(target instanceof Element)) return;
    const id = Number(target.closest('[role=treeitem]')?.id.slice(prefix.length));
    if (id) (target.closest('[data-toggle]') ? toggle : onSelect)(id);
  }

  return (
    <div
      role="tree"
      className={`card ${styles.tree}`}
      aria-label="Categories"
      aria-activedescendant={index < 0 ? undefined : prefix + selectedId}
      tabIndex={0}
      onKeyDown={handleKey}
      onClick={handleClick}
    >
      {rows.map(({ category: { id, name }, depth, hasChildren }) => (
        <CategoryView
          key={id}
          prefix={prefix}
          id={id}
          name={name}
          depth={depth}
          isOpen={hasChildren ? !closed.includes(id) : undefined}
          isSelected={id === selectedId}
        />
      ))}
    </div>
  );
}

/** `scrollIntoView` would scroll the page too, away from the form that is being used. */
function scrollTreeTo(row: HTMLElement | null): void {
  const tree = row?.parentElement;
  if (!row || !tree) return;
  const offset = row.getBoundingClientRect().top - tree.getBoundingClientRect().top;
  tree.scrollTop += offset - tree.clientHeight / 2;
}

interface RowProps {
  prefix: string;
  id: number;
  name: string;
  depth: number;
  /** Undefined for a leaf. */
  isOpen: boolean | undefined;
  isSelected: boolean;
}

const CategoryView = memo(function CategoryView({
  prefix,
  id,
  name,
  depth,
  isOpen,
  isSelected,
}: RowProps): ReactNode {
  return (
    <div
      role="treeitem"
      id={prefix + id}
      title={name}
      style={{ '--depth': depth }}
      aria-level={depth + 1}
      aria-expanded={isOpen}
      aria-selected={isSelected}
    >
      {isOpen !== undefined && (
        <span data-toggle>
          <Icon name="right" />
        </span>
      )}
      <span>{name}</span>
    </div>
  );
});
