import {
  createEntityAdapter,
  createSelector,
  createSlice,
  isAnyOf,
  type EntityState,
} from '@reduxjs/toolkit';
import { subtreeIds, withoutSubtrees, type Category } from '@state-lab/shared';
import type { CategoryCreation } from '@/client/catalogue/writes';
import { changeOf } from '../changes/events';
import { createAppAsyncThunk, thunkOptions } from '../requests/thunks';

export const fetchCategories = createAppAsyncThunk(
  'categories/fetchCategories',
  (_: void, { extra, signal }) => extra.api('listCategories', { signal }),
  thunkOptions,
);

export const createCategory = createAppAsyncThunk(
  'categories/createCategory',
  ({ fields, idempotencyKey }: CategoryCreation, { extra }) =>
    extra.api('createCategory', { body: fields, idempotencyKey }),
  thunkOptions,
);

export const deleteCategory = createAppAsyncThunk(
  'categories/deleteCategory',
  (id: number, { extra }) => extra.api('deleteCategory', { params: { id } }),
  thunkOptions,
);

export const changesCategories = isAnyOf(
  changeOf('catalogue'),
  createCategory.settled,
  deleteCategory.settled,
);

/** The tree, flat: each category by its id, naming its parent. */
interface CategoriesState extends EntityState<Category, number> {
  /** The ids whose deletion is pending. */
  deleting: number[];
}

const categoriesAdapter = createEntityAdapter<Category>();
const { selectAll } = categoriesAdapter.getSelectors();

const initialState: CategoriesState = categoriesAdapter.getInitialState({ deleting: [] });

export const categoriesSlice = createSlice({
  name: 'categories',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(fetchCategories.fulfilled, (state, { payload }) => {
        categoriesAdapter.setAll(state, payload.items);
      })
      .addCase(createCategory.fulfilled, categoriesAdapter.setOne)
      .addCase(deleteCategory.pending, (state, { meta }) => {
        state.deleting.push(meta.arg);
      })
      .addCase(deleteCategory.fulfilled, (state, { meta }) => {
        categoriesAdapter.removeMany(state, subtreeIds(selectAll(state), meta.arg));
      })
      .addMatcher(deleteCategory.settled, (state, { meta }) => {
        state.deleting = state.deleting.filter((id) => id !== meta.arg);
      });
  },
  selectors: {
    selectCategories: createSelector(
      [selectAll, (state: CategoriesState) => state.deleting],
      withoutSubtrees,
    ),
  },
});

export const { selectCategories } = categoriesSlice.selectors;
