import { sampleCategories } from '@state-lab/shared/sample-data';
import { expect, test } from 'vitest';
import { categoriesSlice, deleteCategory, fetchCategories } from './categories-slice';

test('deleting a category leaves none of its descendants in the store', () => {
  const kitchen = 2;
  const state = [
    fetchCategories.fulfilled({ items: sampleCategories() }, 'read'),
    deleteCategory.pending('write', kitchen),
    deleteCategory.fulfilled(undefined, 'write', kitchen),
  ].reduce(categoriesSlice.reducer, undefined);

  // Kitchen's subtree is the ids from 2 to 9.
  const rest = sampleCategories().filter(({ id }) => id < 2 || id > 9);
  expect([Object.values(state.entities), state.ids.length, state.deleting]).toEqual([rest, 17, []]);
});
