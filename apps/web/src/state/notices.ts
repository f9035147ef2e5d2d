import { DISCARDED, type Failure } from '@/client/failure';
import { SHOP_CHANGES } from './shop/notices';

/** The kinds of change, each with the words that go before a notice's name. */
export const CHANGES = {
  status: 'the status change for',
  userDeletion: 'the deletion of',
  deletion: 'the deletion of',
  form: '',
  ...SHOP_CHANGES,
};

/** A change that failed after the user had moved on. */
export interface Notice {
  /** Stands for its subject, so a later failure of the same thing takes its place. */
  id: string;
  change: keyof typeof CHANGES;
  /** The name of the record that it was about or, for a form, of what it did. */
  name: string;
  failure: Failure;
}

export const noticeId = (change: Notice['change'], subject: number | string): string =>
  `${change}/${subject}`;

/** A record is known by its id, since its name may change or be another's too. */
export const noticeOf = (
  change: Notice['change'],
  { name, id = name }: { id?: number | string; name: string },
  failure: Failure,
): Notice => ({ id: noticeId(change, id), change, name, failure });

export type NoticeAction =
  | { type: 'raised' | 'superseded'; notice: Notice }
  | { type: 'dismissed'; id: string }
  // The write that could not be confirmed has turned out to have arrived.
  | { type: 'disproved'; failure: Failure };

/** A notice stays, however many there are, until the user dismisses it or tries the change again. */
export function noticesReducer(notices: Notice[], action: NoticeAction): Notice[] {
  if (action.type === 'disproved') {
    return notices.filter(({ failure }) => failure !== action.failure);
  }
  if (action.type === 'superseded') return notices.filter((notice) => notice !== action.notice);
  if (action.type === 'raised' && action.notice.failure.code === DISCARDED.code) return notices;
  const id = action.type === 'dismissed' ? action.id : action.notice.id;
  const others = notices.filter((notice) => notice.id !== id);
  if (action.type === 'raised') return [...others, action.notice];
  return others.length < notices.length ? others : notices;
}
