import { useId, type ReactNode } from 'react';
import { FieldMessage } from './field-message';
import styles from './labelled.module.css';

interface ControlProps {
  id: string;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
}

interface LabelledProps {
  label: string;
  errorText?: string | undefined;
  /** Gets the props that tie the control to its label and its message. */
  children: (props: ControlProps) => ReactNode;
}

export function Labelled({ label, errorText, children }: LabelledProps): ReactNode {
  const id = useId();
  const messageId = `${id}-message`;
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      {children({
        id,
        'aria-invalid': Boolean(errorText),
        'aria-describedby': errorText && messageId,
      })}
      <FieldMessage id={messageId}>{errorText}</FieldMessage>
    </div>
  );
}
