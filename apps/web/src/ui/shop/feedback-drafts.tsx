import { useState, type Dispatch, type ReactNode, type SetStateAction } from 'react';
import { createRequiredContext } from '@/state/hooks/required-context';
import { useDraftGuard } from '@/state/hooks/use-leave-guard';

interface Draft {
  text: string;
  isSending?: boolean;
  /** Each wording that has been sent, answered or not. */
  sent?: string[];
}

type Drafts = Record<number, Draft>;

const [DraftsContext, useDrafts] =
  createRequiredContext<[Drafts, Dispatch<SetStateAction<Drafts>>]>('FeedbackDrafts');

/** Drafts sit above the list and not in its rows, since paging or a new order takes a row away. */
export function FeedbackDrafts({ children }: { children: ReactNode }): ReactNode {
  const [drafts, setDrafts] = useState<Drafts>({});
  const typed = Object.values(drafts).filter(({ text }) => text.trim() !== '');
  useDraftGuard(
    typed.length > 0,
    typed.every(({ isSending }) => isSending),
  );
  return <DraftsContext value={[drafts, setDrafts]}>{children}</DraftsContext>;
}

export function useFeedbackDraft(orderId: number): [Draft, (draft: Draft) => void] {
  const [drafts, setDrafts] = useDrafts();
  return [
    drafts[orderId] ?? { text: '' },
    (draft) => setDrafts((all) => ({ ...all, [orderId]: draft })),
  ];
}
