import { createAction } from '@reduxjs/toolkit';
import type { Change, Topic } from '@state-lab/shared';

export const reconnected = createAction('feed/reconnected');

export const changeAnnounced = createAction<Change>('feed/changeAnnounced');

/** One for any number of announcements on a topic. */
export const changesGathered = createAction<Topic>('feed/changesGathered');
