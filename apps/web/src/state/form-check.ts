import { fieldErrors, type FieldError } from '@state-lab/shared';
import type { Reading } from './typed-input';

/** A message for each field that is at fault. */
export type Faults = Record<string, string | undefined>;

export type Checked<Fields> =
  { fields: Fields; faults?: never } | { fields?: never; faults: Faults };

interface Schema<Fields> {
  safeParse: (
    value: unknown,
  ) =>
    { success: true; data: Fields } | { success: false; error: Parameters<typeof fieldErrors>[0] };
}

/** Keeps each field's first message. */
export const toFaults = (errors: FieldError[] = []): Faults =>
  Object.fromEntries(errors.toReversed().map(({ field, message }) => [field, message]));

/** Checks what was read from a form by the server's own schema. */
export function checkForm<Fields>(
  schema: Schema<Fields>,
  readings: Record<string, Reading<unknown>>,
): Checked<Fields> {
  const entries = Object.entries(readings);
  const unreadable = entries.flatMap(([field, { fault }]) =>
    fault ? [{ field, message: fault }] : [],
  );
  const result = schema.safeParse(
    Object.fromEntries(entries.map(([field, { value }]) => [field, value])),
  );

  if (result.success && unreadable.length === 0) return { fields: result.data };
  return {
    faults: toFaults([...unreadable, ...(result.success ? [] : fieldErrors(result.error))]),
  };
}
