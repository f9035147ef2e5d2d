import type { Category, Product } from '@state-lab/shared';
import { useCallback, useState, type ReactNode } from 'react';
import { createRequiredContext } from '@/state/hooks/required-context';
import { moveFocus } from '../controls/focus';
import { ProductEditor, type UpdateProduct } from './product-editor';

interface Editing {
  /** As it was when the editor opened: what the draft is based on. */
  base: Product;
  /** The latest press of Edit. */
  press: { button: HTMLElement };
}

const [OpenEditorContext, useOpenEditor] =
  createRequiredContext<(base: Product, button: HTMLElement) => void>('ProductEditing');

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

  const open = useCallback((base: Product, button: HTMLElement) => {
    const press = { button };
    setEditors((all) =>
      all.some((each) => each.base.id === base.id)
        ? all.map((each) => (each.base.id === base.id ? { ...each, press } : each))
        : [...all, { base, press }],
    );
  }, []);

  function close({ base, press }: Editing, hasFocus: boolean): void {
    if (hasFocus) moveFocus(press.button);
    setEditors((all) => all.filter((each) => each.base.id !== base.id));
  }

  return (
    <OpenEditorContext value={open}>
      {editors.map((editing) => (
        <ProductEditor
          key={editing.base.id}
          {...editing}
          tree={tree}
          onUpdate={onUpdate}
          onClose={(hasFocus) => close(editing, hasFocus)}
        />
      ))}
      {children}
    </OpenEditorContext>
  );
}
