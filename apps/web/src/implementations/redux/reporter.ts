import { isAction, type Middleware } from '@reduxjs/toolkit';
import type { Report } from '@/implementations/implementation';

export const reporter =
  (report: Report | undefined): Middleware<object, Record<string, unknown>> =>
  ({ getState }) =>
  (next) =>
  (action) => {
    const result = next(action);
    if (isAction(action)) report?.(action.type, getState());
    return result;
  };
