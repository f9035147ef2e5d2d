import { conflict, fieldProblem, notFound } from '../http/problems';
import { unknownCategory } from './endpoints';
import type { Category } from './schemas';

// The tree is a flat list in which each category names its parent.

const MAX_DEPTH = 32;
const MAX_CATEGORIES = 5000;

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

export function withoutSubtrees(categories: Category[], ids: number[]): Category[] {
  const gone = new Set(ids.flatMap((id) => subtreeIds(categories, id)));
  return gone.size === 0 ? categories : categories.filter(({ id }) => !gone.has(id));
}

/** A category's id, then its ancestors'. Empty if it is not in the tree. */
export function pathToRoot(categories: Category[], id: number | null | undefined): number[] {
  const category = categories.find((each) => each.id === id);
  return category ? [category.id, ...pathToRoot(categories, category.parentId)] : [];
}

export function checkNewCategory(categories: Category[], parentId: number): void {
  const refuse = (message: string) => fieldProblem('invalid_body', 'parentId', message);
  const depth = pathToRoot(categories, parentId).length;
  if (depth === 0) throw unknownCategory('parentId');
  if (depth >= MAX_DEPTH) throw refuse(`The tree can be at most ${MAX_DEPTH} deep.`);
  if (categories.length >= MAX_CATEGORIES) {
    throw refuse(`There can be at most ${MAX_CATEGORIES.toLocaleString('en')} categories.`);
  }
}

/** Which categories a deletion takes, and where their products move. */
export function planDeletion(
  categories: Category[],
  id: number,
): { ids: number[]; parentId: number } {
  const parentId = categories.find((category) => category.id === id)?.parentId;
  if (parentId === undefined) throw notFound('category');
  if (parentId === null) throw conflict('root_category', 'The root cannot be deleted.');
  return { ids: subtreeIds(categories, id), parentId };
}
