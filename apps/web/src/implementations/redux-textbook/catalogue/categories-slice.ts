import {
  createEntityAdapter,
  createSelector,
  createSlice,
  type EntityState,
} from '@reduxjs/toolkit';
import { subtreeIds, withoutSubtrees, type Category, type NewCategory } from '@state-lab/shared';
import { dataChanged } from '../changes/events';
import { createAppAsyncThunk, thunkOptions, type Loadable } from '../requests/thunks';

export const fetchCategories = createAppAsyncThunk(
  'categories/fetchCategories',
  (_: void, { extra, signal }) => extra.api('listCategories', { signal }),
  thunkOptions,
);

export const createCategory = createAppAsyncThunk(
  'categories/createCategory',
  (body: NewCategory, { extra }) => extra.api('createCategory', { body }),
  thunkOptions,
);

export const deleteCategory = createAppAsyncThunk(
  'categories/deleteCategory',
  (id: number, { extra }) => extra.api('deleteCategory', { params: { id } }),
  thunkOptions,
);

/** The tree, flat: each category by its id, naming its parent. */
interface CategoriesState extends EntityState<Category, number> {
  request: Loadable;
  /** The ids whose deletion is pending. */
  deleting: number[];
  refetches: number;
}

const categoriesAdapter = createEntityAdapter<Category>();
const { selectAll } = categoriesAdapter.getSelectors();

const initialState: CategoriesState = categoriesAdapter.getInitialState({
  request: { status: 'idle' },
  deleting: [],
  refetches: 0,
});

export const categoriesSlice = createSlice({
  name: 'categories',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(fetchCategories.pending, (state) => {
        state.request = { status: 'pending' };
      })
      .addCase(fetchCategories.fulfilled, (state, { payload }) => {
        categoriesAdapter.setAll(state, payload.items);
        state.request = { status: 'succeeded' };
      })
      .addCase(fetchCategories.rejected, (state, { error, meta }) => {
        if (!meta.aborted) state.request = { status: 'failed', error };
      })

      .addCase(createCategory.fulfilled, categoriesAdapter.setOne)
      .addCase(deleteCategory.pending, (state, { meta }) => {
        state.deleting.push(meta.arg);
      })
      .addCase(deleteCategory.fulfilled, (state, { meta }) => {
        categoriesAdapter.removeMany(state, subtreeIds(selectAll(state), meta.arg));
      })

      .addCase(dataChanged, (state, { payload: topic }) => {
        if (topic === 'catalogue') state.refetches += 1;
      })
      .addMatcher(deleteCategory.settled, (state, { meta }) => {
        state.deleting = state.deleting.filter((id) => id !== meta.arg);
        state.refetches += 1;
      });
  },
  selectors: {
    selectCategories: createSelector(
      [selectAll, (state: CategoriesState) => state.deleting],
      withoutSubtrees,
    ),
    selectCategoriesRequest: (state) => state.request,
    selectCategoryRefetches: (state) => state.refetches,
  },
});

export const { selectCategories, selectCategoriesRequest, selectCategoryRefetches } =
  categoriesSlice.selectors;
