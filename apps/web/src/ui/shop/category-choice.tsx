import { walkTree, type Category } from '@state-lab/shared';
import { useMemo, type ReactNode } from 'react';
import { byName } from '../format';

interface CategoryChoiceProps {
  categories: Category[] | undefined;
  value: number | undefined;
  onChange: (id: number | undefined) => void;
}

export function CategoryChoice({ categories, value, onChange }: CategoryChoiceProps): ReactNode {
  // There can be thousands, so they are only built when the tree changes.
  const options = useMemo(
    () =>
      walkTree(byName(categories ?? [])).map(
        ({ category: { id, name }, depth }) =>
          depth > 0 && (
            <option key={id} value={id}>
              {'\u2003'.repeat(depth - 1) + name}
            </option>
          ),
      ),
    [categories],
  );

  return (
    <select
      aria-label="Category"
      value={value ?? ''}
      onChange={({ target }) => onChange(Number(target.value) || undefined)}
    >
      <option value="">All categories</option>
      {options}
    </select>
  );
}
