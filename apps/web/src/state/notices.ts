import type { Failure } from '@/client/failure';

const MAX_NOTICES = 5;

/** A change that failed after the user had moved on. The views have the words for it. */
export interface Notice {
  id: string;
  change: 'status' | 'deletion' | 'cartLine' | 'cartForm' | 'form';
  /** The name of the record that it was about or, for a form, of what it did. */
  name: string;
  failure: Failure;
}

// Scenario: left-before-failure
export const cartFormNotice = (name: 'your order' | 'the coupon', failure: Failure): Notice => ({
  id: name,
  change: 'cartForm',
  name,
  failure,
});

export type NoticeAction = { type: 'raised'; notice: Notice } | { type: 'dismissed'; id: string };

export function noticesReducer(notices: Notice[], action: NoticeAction): Notice[] {
  if (action.type === 'dismissed') return notices.filter(({ id }) => id !== action.id);

  const { change, name } = action.notice;
  const others = notices.filter((notice) => notice.change !== change || notice.name !== name);
  return [...others, action.notice].slice(-MAX_NOTICES);
}
