import { createAction, type UnknownAction } from '@reduxjs/toolkit';
import type { Topic } from '@state-lab/shared';

/** The change feed has named a topic, or the user has asked for a refresh. */
export const dataChanged = createAction<Topic>('changes/dataChanged');

export const changeOf =
  (topic: Topic) =>
  (action: UnknownAction): action is UnknownAction =>
    dataChanged.match(action) && action.payload === topic;
