import { createAction } from '@reduxjs/toolkit';
import type { Topic } from '@state-lab/shared';

/** The change feed has named a topic, or the user has asked for a refresh. */
export const dataChanged = createAction<Topic>('changes/dataChanged');
