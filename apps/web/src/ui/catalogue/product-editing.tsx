import type { Category, Product } from '@state-lab/shared';
import { useCallback, useState, type ReactNode } from 'react';
import { createRequiredContext } from '@/state/hooks/required-context';
import { moveFocus } from '../controls/focus';
import { ProductEditor, type UpdateProduct } from './product-editor';

interface Editing {
  /** As it was when the editor opened: what the draft is based on. */
  base: Product;
  opener: HTMLElement;
}

const [OpenEditorContext, useOpenEditor] =
  createRequiredContext<(base: Product, opener: HTMLElement) => void>('ProductEditing');

export { useOpenEditor };

/** Editors sit above the list and not in its rows, since a refetch can take a row off the page. */
export function ProductEditing({
  tree,
  onUpdate,
  children,
}: {
  tree: Category[];
  onUpdate: UpdateProduct;
  children: ReactNode;
}): ReactNode {
  const [editors, setEditors] = useState<Editing[]>([]);

  const open = useCallback((base: Product, opener: HTMLElement) => {
    setEditors((all) =>
      all.some((each) => each.base.id === base.id) ? all : [...all, { base, opener }],
    );
  }, []);

  function close(editing: Editing, hasFocus: boolean): void {
    if (hasFocus) moveFocus(editing.opener);
    setEditors((all) => all.filter((each) => each !== editing));
  }

  return (
    <OpenEditorContext value={open}>
      {editors.map((editing) => (
        <ProductEditor
          key={editing.base.id}
          base={editing.base}
          tree={tree}
          onUpdate={onUpdate}
          onClose={(hasFocus) => close(editing, hasFocus)}
        />
      ))}
      {children}
    </OpenEditorContext>
  );
}
