import { fieldErrors, type FieldError } from '@state-lab/shared';
import type { Reading } from './typed-input';

/** A message for each field that is at fault. */
export type FieldErrors = Record<string, string | undefined>;

export type Checked<Fields> =
  { fields: Fields; errors?: never } | { fields?: never; errors: FieldErrors };

interface Schema<Fields> {
  safeParse: (
    value: unknown,
  ) =>
    { success: true; data: Fields } | { success: false; error: Parameters<typeof fieldErrors>[0] };
}

/** Keeps each field's first message. */
export const toFieldErrors = (errors: FieldError[] = []): FieldErrors =>
  Object.fromEntries(errors.toReversed().map(({ field, message }) => [field, message]));

/**
 * Checks what was read from a form by the server's own schema. Every field needs a reading, even an
 * optional one, or a save would erase it.
 */
export function checkForm<Fields>(
  schema: Schema<Fields>,
  readings: Record<keyof NoInfer<Fields>, Reading<unknown>>,
): Checked<Fields> {
  const entries = Object.entries<Reading<unknown>>(readings);
  const unreadable = entries.flatMap(([field, { errorText }]) =>
    errorText ? [{ field, message: errorText }] : [],
  );
  const result = schema.safeParse(
    Object.fromEntries(entries.map(([field, { value }]) => [field, value])),
  );

  if (result.success && unreadable.length === 0) return { fields: result.data };
  return {
    errors: toFieldErrors([...unreadable, ...(result.success ? [] : fieldErrors(result.error))]),
  };
}
