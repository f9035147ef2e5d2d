import { couponCodeSchema, type Coupon } from '@state-lab/shared';
import { use, useState } from 'react';
import type { Failure } from '@/client/failure';
import { noticeId } from '../notices';
import type { WriteState } from '../write-state';
import { useDraftGuard } from '../hooks/use-leave-guard';
import { useNotices } from '../hooks/use-notices';
import { COUPON } from './notices';
import { GuardedOrdersContext } from './orders-context';

export interface CouponDraft {
  text: string;
  /** Why the submitted text cannot be a code. */
  errorText: string | undefined;
  failure: Failure | undefined;
  isPending: boolean;
  /** A code in the box that an order would overlook. One that has been refused does not count. */
  unapplied: string | undefined;
  type: (text: string) => void;
  apply: () => void;
  remove: () => void;
}

/** The coupon's box. The cart holds it, since an order must not overlook what is typed there. */
export function useCouponDraft(
  coupon: Coupon | null,
  write: WriteState<unknown>,
  onChange: (code: string | null) => void,
): CouponDraft {
  const [draft, setDraft] = useState<{ text: string; isSubmitted: boolean }>();
  const [sent, setSent] = useState<string | null>();
  const text = draft?.text ?? '';
  const code = couponCodeSchema.safeParse(text);
  const applied = coupon?.code ?? null;
  const isPending = write.status === 'pending';
  const lastFailure = write.status === 'failed' ? write.failure : undefined;
  useDraftGuard(draft?.isSubmitted === false && code.success);

  // Once the typed code is on the cart, the box is free for another.
  if (draft?.isSubmitted && code.data === applied) setDraft(undefined);

  // A failure from an earlier visit to the shop has been seen, unless its notice is still up.
  const hasNotice = useNotices().some(({ id }) => id === noticeId('cartForm', COUPON.name));
  const [outdated, setOutdated] = useState(hasNotice ? undefined : lastFailure);
  // It is over for good once the cart is as it was asked to be.
  if (lastFailure && lastFailure !== outdated && sent === applied) setOutdated(lastFailure);
  // Typing clears a failure that was on show, but not one that comes later.
  // Scenario: typed-over-failure
  const failure = lastFailure === outdated ? undefined : lastFailure;
  const isRefused = draft?.isSubmitted && failure?.errors !== undefined;
  const isAwaited = use(GuardedOrdersContext) && draft?.isSubmitted && isPending;

  function send(next: string | null): void {
    // If the cart already looks that way, its looks cannot show that this write arrived.
    setSent(next === applied ? undefined : next);
    onChange(next);
  }

  return {
    text,
    errorText: draft?.isSubmitted ? code.error?.issues[0]?.message : undefined,
    failure,
    isPending,
    unapplied: isRefused || isAwaited || code.data === applied ? undefined : code.data,
    type(typed) {
      setDraft({ text: typed, isSubmitted: false });
      setOutdated(lastFailure);
    },
    apply() {
      if (isPending) return;
      setDraft({ text, isSubmitted: true });
      if (code.success) send(code.data);
    },
    remove() {
      if (isPending) return;
      setDraft(undefined);
      send(null);
    },
  };
}
