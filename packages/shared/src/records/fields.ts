import * as z from 'zod/mini';

/** The largest value of PostgreSQL's `integer`. */
export const MAX_INTEGER = 2 ** 31 - 1;

export function wholeNumber(min: number, max: number): z.ZodMiniInt {
  const range = `${min.toLocaleString('en')} to ${max.toLocaleString('en')}`;
  const error = `Enter a whole number from ${range}.`;
  return z.int(error).check(z.gte(min, error), z.lte(max, error));
}

export const idSchema = wholeNumber(1, MAX_INTEGER);

export function oneOf<const Value extends string>(values: readonly Value[]) {
  return z.enum(values, `Choose one of: ${values.join(', ')}.`);
}

/** Reads a number from a URL. Only digits count, so `1e3` and `0x10` are refused. */
export function fromDigits(schema: z.ZodMiniInt) {
  const toNumber = (value: unknown) =>
    typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  return z.pipe(z.transform(toNumber), schema);
}

/** What NFC may merge into the letter before it: up to three marks, or Hangul vowels and finals. */
const COMPOSABLE = /(?<=[^\p{M}\u1160-\u11ff])[\p{M}\u1160-\u11ff]{1,3}/gu;

const leastLength = (value: string): number => Array.from(value.replace(COMPOSABLE, '')).length;

interface TextRules {
  max: number;
  allowEmpty?: boolean;
  /** Allows line breaks and tabs. */
  multiline?: boolean;
}

/** Text as it is stored: trimmed, NFC, with no control characters or lone surrogates. */
export function text({ max, allowEmpty = false, multiline = false }: TextRules) {
  const forbidden = multiline ? /(?![\t\n\r])[\p{Cc}\p{Cs}]/u : /[\p{Cc}\p{Cs}]/u;
  const tooLong = `Use at most ${max.toLocaleString('en')} characters.`;
  return z.string('Enter some text.').check(
    z.trim(),
    // Normalizing a run of combining marks takes quadratic time, so the length comes first.
    z.refine((value) => leastLength(value) <= max, { error: tooLong, abort: true }),
    z.normalize('NFC'),
    z.minLength(allowEmpty ? 0 : 1, 'Fill this in.'),
    // Zero-width characters alone look as empty as nothing does.
    z.refine((value) => allowEmpty || /[^\s\p{Cf}]/u.test(value), 'Fill this in.'),
    z.maxLength(max, tooLong),
    z.refine((value) => !forbidden.test(value), 'Remove the control or broken characters.'),
  );
}
