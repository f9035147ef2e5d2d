import type { Category } from '../records/catalogue';

// The tree is a flat list in which each category names its parent.

export interface TreeRow {
  category: Category;
  /** 0 for the first row. */
  depth: number;
  hasChildren: boolean;
}

/** Depth first from one category, or from the root. Siblings keep the list's order. */
export function walkTree(
  categories: Category[],
  fromId?: number,
  isOpen: (id: number) => boolean = () => true,
): TreeRow[] {
  const childrenOf = new Map<number | null, Category[]>();
  for (const category of categories) {
    const siblings = childrenOf.get(category.parentId);
    if (siblings) siblings.push(category);
    else childrenOf.set(category.parentId, [category]);
  }

  function visit(category: Category, depth: number): TreeRow[] {
    const children = childrenOf.get(category.id) ?? [];
    const below = isOpen(category.id) ? children.flatMap((child) => visit(child, depth + 1)) : [];
    return [{ category, depth, hasChildren: children.length > 0 }, ...below];
  }

  const start = categories.find(({ id, parentId }) =>
    fromId === undefined ? parentId === null : id === fromId,
  );
  return start ? visit(start, 0) : [];
}

/** A category's id and those of all its descendants. Empty if it is not in the tree. */
export const subtreeIds = (categories: Category[], id: number): number[] =>
  walkTree(categories, id).map(({ category }) => category.id);
