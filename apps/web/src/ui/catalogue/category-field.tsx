import { walkTree, type Category } from '@state-lab/shared';
import { useMemo, type ReactNode } from 'react';
import { Labelled } from '../controls/labelled';
import { byName } from '../format';

interface CategoryFieldProps {
  /** Tells one product's field from another's. */
  product: string;
  tree: Category[];
  value: number;
  errorText: string | undefined;
  onChange: (categoryId: number) => void;
}

export function CategoryField(props: CategoryFieldProps): ReactNode {
  const { product, tree, value, errorText, onChange } = props;
  // There can be thousands, so they are only built when the tree changes.
  const options = useMemo(
    () =>
      walkTree(byName(tree)).map(({ category: { id, name }, depth }) => (
        <option key={id} value={id}>
          {'\u2003'.repeat(depth) + name}
        </option>
      )),
    [tree],
  );

  return (
    <Labelled label="Category" errorText={errorText}>
      {(labelling) => (
        <select
          {...labelling}
          aria-label={`Category of ${product}`}
          value={value}
          onChange={({ target }) => onChange(Number(target.value))}
        >
          {!tree.some(({ id }) => id === value) && (
            <option value={value}>A deleted category</option>
          )}
          {options}
        </select>
      )}
    </Labelled>
  );
}
