import { describeStock, MAX_QUANTITY, quantitySchema } from '@state-lab/shared';
import {
  useEffect,
  useEffectEvent,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { LineEdit, ShownLine } from '@/state/shop/cart';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';
import { useClearFailure } from '@/state/hooks/use-notices';
import { readCount } from '@/state/typed-input';
import { FieldMessage } from '../controls/field-message';
import { Icon } from '../controls/icon';
import { formatMoney } from '../format';
import styles from './cart.module.css';
import { WaitingMark } from './waiting';

export function CartLineView({
  product,
  quantity,
  isPending,
  onEdit,
}: ShownLine & { onEdit: (edit: LineEdit) => void }): ReactNode {
  const { id, name, price, stock } = product;
  // Typed text is a draft until Enter or blur, so typing 12 never saves a 1.
  const [draft, setDraft] = useState<string>();
  const [refused, setRefused] = useState<{ wanted: number; quantity: number }>();
  const commitsOnceComposed = useRef(false);
  const clearFailure = useClearFailure();
  const messageId = useId();
  const typed = draft === undefined ? quantity : (readCount(draft).value ?? NaN);

  function errorIn(wanted: number): string | undefined {
    const isShort = wanted > quantity && wanted > stock;
    return (
      quantitySchema.safeParse(wanted).error?.issues[0]?.message ??
      (isShort ? describeStock(product) : undefined)
    );
  }

  function change(edit: LineEdit): void {
    clearFailure('cartLine', id);
    onEdit(edit);
  }

  function editIfValid(wanted: number, edit: LineEdit): void {
    const isValid = errorIn(wanted) === undefined;
    setDraft(undefined);
    setRefused(isValid ? undefined : { wanted, quantity });
    if (isValid) change(edit);
  }

  const step = (by: 1 | -1) => editIfValid(Math.max(quantity + by, 1), { kind: 'step', by });

  function commitDraft(): void {
    if (draft !== undefined) editIfValid(typed, { kind: 'set', quantity: typed });
  }

  // Back takes the field away without a blur, and a reload gives no time for one.
  const commitOnLeaving = useEffectEvent(commitDraft);
  useEffect(() => () => commitOnLeaving(), []);
  useWriteGuard(typed !== quantity);

  function handleKey(event: KeyboardEvent): void {
    // While an input method composes, the keys are its own. If the value changed under it, it
    // would insert its text again.
    const { isComposing } = event.nativeEvent;
    commitsOnceComposed.current = isComposing && event.key === 'Enter';
    if (isComposing) return;
    if (event.key === 'Enter') commitDraft();
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    setDraft(String(Math.max((typed || 0) + (event.key === 'ArrowUp' ? 1 : -1), 1)));
  }

  const refusal = refused?.quantity === quantity ? errorIn(refused.wanted) : undefined;
  // Scenario: sold-out
  const message = refusal ?? (quantity > stock ? describeStock(product) : undefined);

  return (
    <li className={styles.line}>
      <span className={styles.name}>{name}</span>{' '}
      <span className={styles.amount}>{formatMoney(price * quantity)}</span>{' '}
      <span className={styles.each}>
        <span>{`${formatMoney(price)} each `}</span>
        {isPending && <WaitingMark />}
      </span>
      <span className={styles.stepper}>
        <button
          type="button"
          aria-label={`Decrease ${name}`}
          aria-disabled={quantity === 1}
          onClick={() => step(-1)}
        >
          <Icon name="minus" />
        </button>
        {/* A number input drops what it does not like, and would read "2,0" as 20. */}
        <input
          role="spinbutton"
          inputMode="numeric"
          autoComplete="off"
          aria-label={`Quantity of ${name}`}
          aria-valuemin={1}
          aria-valuemax={Math.min(Math.max(stock, quantity), MAX_QUANTITY)}
          aria-valuenow={typed || undefined}
          aria-invalid={errorIn(typed) !== undefined}
          aria-describedby={message && messageId}
          value={draft ?? quantity}
          onChange={({ target }) => setDraft(target.value)}
          onBlur={commitDraft}
          onKeyDown={handleKey}
          onCompositionEnd={() => commitsOnceComposed.current && commitDraft()}
        />
        <button type="button" aria-label={`Increase ${name}`} onClick={() => step(1)}>
          <Icon name="plus" />
        </button>
        <button
          type="button"
          className="quiet"
          aria-label={`Remove ${name}`}
          onClick={() => change({ kind: 'set', quantity: 0 })}
        >
          <Icon name="trash" />
        </button>
      </span>
      <FieldMessage id={messageId}>{message}</FieldMessage>
    </li>
  );
}
