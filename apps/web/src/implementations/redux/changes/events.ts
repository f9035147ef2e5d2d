import { createAction, type UnknownAction } from '@reduxjs/toolkit';
import type { Topic } from '@state-lab/shared';

/** One message of the change feed. A listener batches them into `dataChanged`. */
export const changeAnnounced = createAction<Topic>('changes/changeAnnounced');

/** The change feed has named a topic, or the user has asked for a refresh. */
export const dataChanged = createAction<Topic>('changes/dataChanged');

export const reconnected = createAction('changes/reconnected');

export const changeOf =
  (topic: Topic) =>
  (action: UnknownAction): action is UnknownAction =>
    reconnected.match(action) || (dataChanged.match(action) && action.payload === topic);
