import { useId, type ReactNode } from 'react';
import { FieldMessage } from '../controls/field-message';
import { Form } from '../controls/form';
import styles from './catalogue.module.css';

interface NameFormProps {
  label: string;
  action: string;
  value: string;
  errorText: string | undefined;
  isBusy: boolean;
  onChange: (value: string) => void;
  onSubmit: () => void;
}

export function NameForm({
  label,
  action,
  value,
  errorText,
  isBusy,
  onChange,
  onSubmit,
}: NameFormProps): ReactNode {
  const messageId = useId();
  return (
    <Form className={styles.nameForm} onSubmit={() => !isBusy && onSubmit()}>
      <input
        aria-label={label}
        placeholder={label}
        aria-invalid={Boolean(errorText)}
        aria-describedby={errorText && messageId}
        readOnly={isBusy}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      <button aria-disabled={isBusy}>{action}</button>
      <FieldMessage id={messageId}>{errorText}</FieldMessage>
    </Form>
  );
}
