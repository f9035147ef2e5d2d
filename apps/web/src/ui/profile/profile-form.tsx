import { GENDERS, HEIGHT_UNITS, ROLES, STATUSES } from '@state-lab/shared';
import { useEffect, useRef, useState, type Dispatch, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useCurrentFailure } from '@/state/hooks/use-current-failure';
import { FIELDS, isOptional, type FieldName } from '@/state/profile/draft';
import type { Form as ProfileFormData, ProfileEvent, ProfileState } from '@/state/profile/machine';
import { Choice } from '../controls/choice';
import { moveFocus, takeLostFocus } from '../controls/focus';
import { Form } from '../controls/form';
import { Labelled } from '../controls/labelled';
import { describeFailedWrite } from '../failed-write';
import { capitalize } from '../format';
import { ConflictPanel } from './conflict-panel';
import { LABELS } from './labels';
import { useWayBack } from './profile-link';
import styles from './profile.module.css';

interface ProfileFormProps {
  state: Extract<ProfileState, { form: ProfileFormData }>;
  emit: Dispatch<ProfileEvent>;
  onSave: () => void;
}

const OPTIONS: Partial<Record<FieldName, readonly string[]>> = {
  role: ROLES,
  status: STATUSES,
  gender: GENDERS,
  heightUnit: HEIGHT_UNITS,
};
const KEYBOARDS: Partial<Record<FieldName, 'email' | 'numeric' | 'decimal'>> = {
  email: 'email',
  age: 'numeric',
  height: 'decimal',
};

export function ProfileForm({ state, emit, onSave }: ProfileFormProps): ReactNode {
  const { status, form } = state;
  const navigate = useNavigate();
  const wayBack = useWayBack();
  const fields = useRef<HTMLDivElement>(null);
  const saveButton = useRef<HTMLButtonElement>(null);
  const [submits, setSubmits] = useState(0);
  const failure = useCurrentFailure(status === 'showing' ? state.failure : undefined);
  const isLocked = status !== 'showing';

  // After a refused save, the first field at fault takes the focus.
  useEffect(() => {
    // Scenario: validation
    moveFocus(fields.current?.querySelector<HTMLElement>('[aria-invalid=true]'));
    if (status === 'showing' && submits > 0) takeLostFocus(saveButton.current);
  }, [status, submits]);

  function submit(): void {
    setSubmits(submits + 1);
    onSave();
  }

  function control(field: FieldName, props: object): ReactNode {
    const value = form.draft[field];
    const edit = (text = '') => emit({ type: 'edited', field, value: text });
    const options = OPTIONS[field];
    if (options) {
      const labelOf = field === 'heightUnit' ? String : capitalize;
      return (
        <Choice
          {...props}
          options={options}
          labelOf={labelOf}
          value={value}
          disabled={isLocked}
          onChange={edit}
        />
      );
    }
    const common = {
      ...props,
      value,
      readOnly: isLocked,
      required: !isOptional(field),
      placeholder: isOptional(field) ? 'Optional' : undefined,
      onChange: ({ target }: { target: { value: string } }) => edit(target.value),
    };
    return field === 'bio' ? (
      <textarea {...common} rows={4} />
    ) : (
      <input {...common} autoComplete="off" inputMode={KEYBOARDS[field]} />
    );
  }

  return (
    <Form className={styles.form} onSubmit={submit}>
      <div ref={fields} className={styles.fields}>
        {FIELDS.map((field) => (
          <Labelled
            key={field}
            label={LABELS[field]}
            errorText={status === 'showing' ? state.errors[field] : undefined}
          >
            {(props) => control(field, props)}
          </Labelled>
        ))}
      </div>
      {status === 'conflict' && (
        <ConflictPanel
          form={form}
          theirs={state.theirs}
          onResolve={(takeTheirs) => emit({ type: 'conflictResolved', takeTheirs })}
        />
      )}
      {status === 'deleted' && (
        <p role="alert" className={styles.panel} data-status="failed">
          Someone else has deleted this user. The form is still here for you to copy from.
        </p>
      )}
      {failure && (
        <p role="alert" className={styles.panel} data-status="failed">
          {describeFailedWrite('the save', failure)}
        </p>
      )}
      <div className={styles.buttons}>
        <button ref={saveButton} className="primary" disabled={isLocked}>
          Save
        </button>
        <button type="button" onClick={() => void navigate(wayBack.to)}>
          Cancel
        </button>
        <output className="muted">{status === 'storing' && 'Saving…'}</output>
      </div>
    </Form>
  );
}
