import { createAction } from '@reduxjs/toolkit';

export const reconnected = createAction('connection/reconnected');
