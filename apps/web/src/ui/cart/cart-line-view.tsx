import { describeStock, MAX_QUANTITY, quantitySchema, type CartLine } from '@state-lab/shared';
import { useId, useState, type MouseEvent, type ReactNode } from 'react';
import type { LineEdit } from '@/state/cart';
import { FieldMessage } from '../controls/field-message';
import { focusContainerOf } from '../controls/focus';
import { Icon } from '../controls/icon';
import { formatMoney } from '../format';
import { useRenderCount } from '../view-context';
import styles from './cart.module.css';

export function CartLineView({
  product,
  quantity,
  onEdit,
}: CartLine & { onEdit: (edit: LineEdit) => void }): ReactNode {
  const { id, name, price, stock } = product;
  useRenderCount('CartLine', id);
  // Typed text is a draft until Enter or blur, so typing 12 never saves a 1.
  const [draft, setDraft] = useState<string>();
  const [fault, setFault] = useState<{ text: string | undefined; quantity: number }>();
  const messageId = useId();

  function editIfValid(wanted: number, edit: LineEdit): void {
    const isShort = wanted > quantity && wanted > stock;
    const problem =
      quantitySchema.safeParse(wanted).error?.issues[0]?.message ??
      (isShort ? describeStock(product) : undefined);
    setDraft(undefined);
    setFault({ text: problem, quantity });
    if (!problem) onEdit(edit);
  }

  function commitDraft(): void {
    if (draft !== undefined) editIfValid(Number(draft), { kind: 'set', quantity: Number(draft) });
  }

  function remove({ currentTarget, detail }: MouseEvent): void {
    // The second half of a double click lands on the line that has just moved up.
    if (detail > 1) return;
    focusContainerOf(currentTarget);
    onEdit({ kind: 'set', quantity: 0 });
  }

  const refusal = fault?.quantity === quantity ? fault.text : undefined;
  // Scenario: sold-out
  const message = refusal ?? (quantity > stock ? describeStock(product) : undefined);

  return (
    <li className={styles.line}>
      <span className={`truncate ${styles.name}`} title={name}>
        {name}
      </span>{' '}
      <span className={styles.amount}>{formatMoney(price * quantity)}</span>{' '}
      <span className={styles.each}>{formatMoney(price)} each</span>
      <span className={styles.stepper}>
        <button
          type="button"
          aria-label={`Decrease ${name}`}
          aria-disabled={quantity === 1}
          onClick={() => editIfValid(Math.max(quantity - 1, 1), { kind: 'step', by: -1 })}
        >
          <Icon name="minus" />
        </button>
        <input
          type="number"
          min={1}
          max={Math.min(Math.max(stock, quantity), MAX_QUANTITY)}
          required
          aria-label={`Quantity of ${name}`}
          aria-describedby={message && messageId}
          value={draft ?? quantity}
          onChange={({ target }) => setDraft(target.value)}
          onBlur={commitDraft}
          onKeyDown={({ key }) => key === 'Enter' && commitDraft()}
        />
        <button
          type="button"
          aria-label={`Increase ${name}`}
          onClick={() => editIfValid(quantity + 1, { kind: 'step', by: 1 })}
        >
          <Icon name="plus" />
        </button>
        <button type="button" className="quiet" aria-label={`Remove ${name}`} onClick={remove}>
          <Icon name="trash" />
        </button>
      </span>
      <FieldMessage id={messageId}>{message}</FieldMessage>
    </li>
  );
}
