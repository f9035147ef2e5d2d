import { feedbackSchema, type Order } from '@state-lab/shared';
import { useEffect, useState, type ReactNode } from 'react';
import type { Outcome } from '@/client/failure';
import type { Feedback } from '@/client/writes';
import { useSubmission } from '@/state/hooks/use-submission';
import { FieldMessage } from '../controls/field-message';
import { takeLostFocus } from '../controls/focus';
import { Form } from '../controls/form';
import { describeFailedWrite } from '../failed-write';
import { useFeedbackDraft } from './feedback-drafts';
import styles from './shop.module.css';

export type SendFeedback = (feedback: Feedback) => Promise<Outcome<unknown>>;

export function FeedbackForm({ order, onSend }: { order: Order; onSend: SendFeedback }): ReactNode {
  const [{ text, isSending = false }, setDraft] = useFeedbackDraft(order.id);
  const [sentText, setSentText] = useState('');
  const [errorText, setErrorText] = useState<string>();
  const { submission, edited, submit } = useSubmission('your feedback');

  // Once the order itself has the feedback, the order has the last word on it.
  useEffect(() => {
    if (submission.status === 'sent' && order.feedback !== null) edited();
  });

  // Feedback that arrives from elsewhere never replaces what is being typed here.
  if (submission.status === 'sent' || (order.feedback !== null && text === '')) {
    return (
      <div
        ref={submission.status === 'sent' ? takeLostFocus : undefined}
        className={styles.feedback}
        tabIndex={-1}
      >
        <q>{order.feedback ?? sentText}</q>{' '}
        <output className={styles.stock}>Feedback sent. Thank you!</output>
      </div>
    );
  }

  async function send(): Promise<void> {
    const { data, error } = feedbackSchema.safeParse(text);
    setErrorText(error?.issues[0]?.message);
    if (!data || isSending) return;
    setSentText(data);
    setDraft({ text, isSending: true });
    const { failure } = await submit((idempotencyKey) =>
      onSend({ idempotencyKey, orderId: order.id, text: data }),
    );
    // Scenario: feedback
    setDraft({ text: failure ? text : '' });
  }

  const failure = submission.status === 'typing' ? submission.failure : undefined;

  return (
    <Form className={styles.feedback} onSubmit={() => void send()}>
      <input
        aria-label={`Feedback on order ${order.id}`}
        placeholder="How was it?"
        readOnly={isSending}
        value={text}
        onChange={({ target }) => {
          setDraft({ text: target.value });
          setErrorText(undefined);
          edited();
        }}
      />
      <button aria-disabled={isSending}>{isSending ? 'Sending…' : 'Send feedback'}</button>
      <FieldMessage>
        {errorText ?? (failure && describeFailedWrite('your feedback', failure))}
      </FieldMessage>
    </Form>
  );
}
