import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { toFailure, type Failure } from '@/client/failure';
import { noticesReducer, orderNotice, type Notice } from '@/state/notices';
import { placeOrder, saveLine } from '../cart/cart-requests';
import { deleteCategory } from '../catalogue/catalogue-requests';
import { deleteUser, saveStatus } from '../users/users-requests';

interface FailedWrite {
  payload: Failure | undefined;
  meta: { arg: { key: string; name: string } };
}

const initialState: Notice[] = [];

const raise =
  (change: Notice['change']) =>
  (notices: Notice[], { payload: failure, meta: { arg } }: FailedWrite): Notice[] =>
    failure
      ? noticesReducer(notices, {
          type: 'raised',
          notice: { id: arg.key, change, name: arg.name, failure },
        })
      : notices;

export const noticesSlice = createSlice({
  name: 'notices',
  initialState,
  reducers: {
    noticeDismissed: (notices, { payload: id }: PayloadAction<string>) =>
      noticesReducer(notices, { type: 'dismissed', id }),
  },
  extraReducers: (builder) =>
    builder
      .addCase(saveStatus.rejected, raise('status'))
      .addCase(deleteUser.rejected, raise('userDeletion'))
      .addCase(saveLine.rejected, raise('cartLine'))
      .addCase(deleteCategory.rejected, raise('categoryDeletion'))
      .addCase(placeOrder.rejected, (notices, { payload }) =>
        noticesReducer(notices, { type: 'raised', notice: orderNotice(toFailure(payload)) }),
      ),
});

export const { noticeDismissed } = noticesSlice.actions;
