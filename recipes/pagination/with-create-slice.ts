// The pagination reducer inside `createSlice`. Copy both files, and mend the import's path.
//
//   const store = configureStore({ reducer: { pagination: paginationSlice.reducer } });
//   store.dispatch(paginationSlice.actions.nextPageRequested({ total }));
import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { createPaginationReducer } from '../../apps/web/src/state/pagination/pagination';

const paginate = createPaginationReducer({ maxPageSize: 100 });

export const paginationSlice = createSlice({
  name: 'pagination',
  initialState: { page: 1, pageSize: 10 },
  reducers: {
    nextPageRequested: (state, { payload }: PayloadAction<{ total?: number }>) =>
      paginate(state, { type: 'nextPageRequested', ...payload }),
    previousPageRequested: (state) => paginate(state, { type: 'previousPageRequested' }),
    pageRequested: (state, { payload }: PayloadAction<{ page: number; total?: number }>) =>
      paginate(state, { type: 'pageRequested', ...payload }),
    pageSizeChosen: (state, { payload }: PayloadAction<{ pageSize: number }>) =>
      paginate(state, { type: 'pageSizeChosen', ...payload }),
    /** Dispatch it with each answer: if the list has shrunk, it steps back to the last page. */
    totalLearned: (state, { payload }: PayloadAction<{ total: number }>) =>
      paginate(state, { type: 'totalLearned', ...payload }),
  },
});
