// Reads values as people type and paste them.
import { withoutInvisibles } from '@state-lab/shared';

export type Reading<Value> =
  { value: Value; errorText?: never } | { value?: never; errorText: string };

/** What pasting brings along: zero-width spaces and direction marks. */
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;

/** One line, with single ordinary spaces. */
export const tidy = (text: string): string =>
  text.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();

/** Also turns full-width digits and letters into plain ones. Folding more would read "2²" as 22. */
export const tidyAscii = (text: string): string =>
  tidy(text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC')));

/** A joiner or a soft hyphen may belong in a name, but never in a number. */
const tidyNumber = (text: string): string => tidyAscii(withoutInvisibles(text));

/** A number too small to have thousands, so a comma or a point can only be a decimal mark. */
export function readDecimal(typed: string): Reading<number> {
  const text = tidyNumber(typed);
  if (text === '') return { errorText: 'Fill this in.' };
  return /^(\d+[.,]?\d*|[.,]\d+)$/.test(text)
    ? { value: Number(text.replace(',', '.')) }
    : { errorText: 'Enter a number.' };
}

/** Thousands in groups of three, all with the same mark, then any decimals after another mark. */
const GROUPED = /^([1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

function readGrouped(text: string): Reading<number> {
  const [, whole, , decimals = ''] = GROUPED.exec(text) ?? [];
  return readDecimal(whole ? `${whole.replace(/\D/g, '')}.${decimals}` : text);
}

export const readCount = (typed: string): Reading<number> => readGrouped(tidyNumber(typed));

/** In cents. */
export function readPrice(typed: string): Reading<number> {
  const text = tidyNumber(typed).replace(/^\$ ?| ?\$$/, '');
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
    const mark = text.includes(',') ? 'comma' : 'point';
    const whole = text.replace(/\D/, '');
    return {
      errorText: `"${text}" is ambiguous: the ${mark} could mark thousands or decimals. Write ${whole}, or use two decimals.`,
    };
  }
  const { value, errorText } = readGrouped(text);
  if (errorText !== undefined) return { errorText };
  const cents = Math.round(value * 100);
  return cents / 100 === value ? { value: cents } : { errorText: 'Use at most two decimals.' };
}
