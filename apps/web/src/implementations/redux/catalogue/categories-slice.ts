import { createEntityAdapter, createSlice } from '@reduxjs/toolkit';
import type { Category } from '@state-lab/shared';
import { fetchCategories } from './catalogue-requests';

const adapter = createEntityAdapter<Category>();

export const categoriesSlice = createSlice({
  name: 'categories',
  initialState: adapter.getInitialState(),
  reducers: {},
  extraReducers: (builder) =>
    builder.addCase(fetchCategories.fulfilled, (state, { payload }) =>
      adapter.setAll(state, payload.items),
    ),
  selectors: { selectCategories: adapter.getSelectors().selectAll },
});

export const { selectCategories } = categoriesSlice.selectors;
