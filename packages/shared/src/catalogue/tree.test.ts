import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkNewCategory, pathToRoot, withoutSubtrees } from './tree';

/** Category n + 2 hangs under one of those before it. */
const toTree = (picks) => [
  { id: 1, parentId: null },
  ...picks.map((pick, index) => ({ id: index + 2, parentId: 1 + (pick % (index + 1)) })),
];

test('deleting a category leaves none of its descendants, and takes nothing else', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(), { minLength: 5, maxLength: 40 }), fc.nat(), (picks, choice) => {
      const tree = toTree(picks);
      const id = 2 + (choice % picks.length);
      const outside = tree.filter((category) => !pathToRoot(tree, category.id).includes(id));
      expect(withoutSubtrees(tree, [id])).toEqual(outside);
    }),
    { seed: 1 },
  );
});

test('a tree is at most 32 deep, with at most 5,000 categories', () => {
  const chain = toTree(Array.from({ length: 31 }, (_, index) => index));
  expect(() => checkNewCategory(chain, 31)).not.toThrow();
  expect(() => checkNewCategory(chain, 32)).toThrow('32 deep');
  expect(() => checkNewCategory(toTree(Array(4998).fill(0)), 1)).not.toThrow();
  expect(() => checkNewCategory(toTree(Array(4999).fill(0)), 1)).toThrow('5,000');
});
