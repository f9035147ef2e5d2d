import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { toFailure, type Failure } from '@/client/failure';
import { cartFormNotice, noticesReducer, type Notice } from '@/state/notices';
import { placeOrder, saveCoupon, saveLine } from '../cart/cart-requests';
import { deleteCategory } from '../catalogue/catalogue-requests';
import { deleteUser, saveStatus } from '../users/users-requests';

interface FailedWrite {
  payload: Failure | undefined;
  meta: { arg: { key: string; name: string } };
}

const initialState: Notice[] = [];

const raise = (notices: Notice[], notice: Notice): Notice[] =>
  noticesReducer(notices, { type: 'raised', notice });

const raiseFor =
  (change: Notice['change']) =>
  (notices: Notice[], { payload, meta: { arg } }: FailedWrite): Notice[] =>
    raise(notices, { id: arg.key, change, name: arg.name, failure: toFailure(payload) });

export const noticesSlice = createSlice({
  name: 'notices',
  initialState,
  reducers: {
    noticeDismissed: (notices, { payload: id }: PayloadAction<string>) =>
      noticesReducer(notices, { type: 'dismissed', id }),
  },
  extraReducers: (builder) =>
    builder
      .addCase(saveStatus.rejected, raiseFor('status'))
      .addCase(deleteUser.rejected, raiseFor('deletion'))
      .addCase(deleteCategory.rejected, raiseFor('deletion'))
      .addCase(saveLine.rejected, raiseFor('cartLine'))
      .addCase(saveCoupon.rejected, (notices, { payload }) =>
        raise(notices, cartFormNotice('the coupon', toFailure(payload))),
      )
      .addCase(placeOrder.rejected, (notices, { payload }) =>
        raise(notices, cartFormNotice('your order', toFailure(payload))),
      ),
});

export const { noticeDismissed } = noticesSlice.actions;
