import { feedbackSchema, isolate, orderSchema, type Order } from '@state-lab/shared';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Failure, Outcome } from '@/client/failure';
import { randomId } from '@recipes/any/random-id';
import type { Feedback } from '@/client/shop/requests';
import { useCurrentFailure } from '@/state/hooks/use-current-failure';
import { useSubmission } from '@/state/hooks/use-submission';
import { FieldMessage } from '../controls/field-message';
import { moveFocus, takeLostFocus } from '../controls/focus';
import { Form } from '../controls/form';
import { describeFailedWrite } from '../failed-write';
import { useFeedbackDraft } from './feedback-drafts';
import styles from './shop.module.css';

export type SendFeedback = (feedback: Feedback) => Promise<Outcome<unknown>>;

/** The feedback that a refusal says the order has. */
const feedbackIn = (failure: Failure | undefined): string | null | undefined =>
  orderSchema.safeParse(failure?.current).data?.feedback;

export function FeedbackForm({ order, onSend }: { order: Order; onSend: SendFeedback }): ReactNode {
  const [{ text, isSending = false, sent = [] }, setDraft] = useFeedbackDraft(order.id);
  const [errorText, setErrorText] = useState<string>();
  const { submission, edited, submit } = useSubmission(`your feedback on order ${order.id}`);
  const keepButton = useRef<HTMLButtonElement>(null);
  const failure = useCurrentFailure(
    submission.status === 'typing' ? submission.failure : undefined,
  );
  const typed = feedbackSchema.safeParse(text);
  const stored = feedbackIn(failure) ?? order.feedback;
  // What this form sent without getting an answer is nobody else's.
  const theirs = stored !== null && !sent.includes(stored) ? stored : undefined;

  useEffect(() => {
    // Once the order itself has the feedback, the order has the last word on it.
    if (submission.status === 'sent' && order.feedback !== null) edited();
    // A send that could not be confirmed has arrived after all.
    if (failure && order.feedback === typed.data) setDraft({ text: '' });
  });

  // Feedback that arrives from elsewhere never replaces what is being typed here.
  if (submission.status === 'sent' || (stored !== null && text === '')) {
    return (
      <div
        ref={submission.status === 'sent' ? takeLostFocus : undefined}
        className={styles.feedback}
        tabIndex={-1}
      >
        <q>{order.feedback ?? stored ?? sent.at(-1)}</q>{' '}
        <output className={styles.stock}>Feedback sent. Thank you!</output>
      </div>
    );
  }

  async function send(replaces: string | null): Promise<void> {
    const { data, error } = typed;
    setErrorText(error?.issues[0]?.message);
    if (!data || isSending) return;
    setDraft({ text, isSending: true, sent: [...sent, data] });
    const outcome = await submit(async (idempotencyKey) => {
      const write = { idempotencyKey, orderId: order.id, text: data, replaces: null };
      // Replacing is another request, so it cannot share the first one's key.
      const replace = (old: string) =>
        onSend({ ...write, idempotencyKey: randomId(), replaces: old });
      const first = await (replaces === null ? onSend(write) : replace(replaces));
      const found = feedbackIn(first.failure);
      return found && sent.includes(found) ? replace(found) : first;
    });
    // Scenario: feedback
    setDraft({ text: outcome.failure ? text : '', sent: [...sent, data] });
  }

  // Their feedback may arrive just before Enter is pressed, so only its own button replaces it.
  const sendUnlessTaken = () => (theirs ? moveFocus(keepButton.current) : void send(null));
  const failureText = failure && !failure.current && describeFailedWrite('your feedback', failure);

  return (
    <Form className={styles.feedback} onSubmit={sendUnlessTaken}>
      <input
        aria-label={`Feedback on order ${order.id}`}
        placeholder="How was it?"
        readOnly={isSending}
        value={text}
        onChange={({ target }) => {
          setDraft({ text: target.value, sent });
          setErrorText(undefined);
          edited();
        }}
      />
      <button aria-disabled={isSending}>{isSending ? 'Sending…' : 'Send feedback'}</button>
      <FieldMessage>{errorText ?? failureText}</FieldMessage>
      {theirs && !isSending && (
        <>
          <FieldMessage>{`This order already has feedback: “${isolate(theirs)}”`}</FieldMessage>
          <button ref={keepButton} type="button" onClick={() => setDraft({ text: '' })}>
            Keep it
          </button>
          <button type="button" onClick={() => void send(theirs)}>
            Replace it with mine
          </button>
        </>
      )}
    </Form>
  );
}
