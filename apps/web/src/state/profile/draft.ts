import { HEIGHT_RANGES, newUserSchema, type NewUser } from '@state-lab/shared';
import { checkForm, type Checked } from '../form-check';
import { readDecimal, tidy, tidyAscii } from '../typed-input';

export type FieldName = keyof NewUser;

/** A profile as it is typed: all text, and not necessarily valid. */
export type Draft = Record<FieldName, string>;

/** In the order of the form. */
export const BLANK_DRAFT: Draft = {
  name: '',
  email: '',
  role: 'viewer',
  status: 'invited',
  gender: 'undisclosed',
  age: '',
  height: '',
  heightUnit: 'cm',
  bio: '',
};

// `Object.keys` only knows that they are strings.
export const FIELDS = Object.keys(BLANK_DRAFT) as FieldName[];

export const isOptional = (field: FieldName): boolean =>
  newUserSchema.shape[field].safeParse(null).success;

export function toDraft({
  name,
  email,
  role,
  status,
  gender,
  age,
  height,
  heightUnit,
  bio,
}: NewUser): Draft {
  return {
    name,
    email,
    role,
    status,
    gender,
    age: `${age}`,
    height: `${height}`,
    heightUnit,
    bio: bio ?? '',
  };
}

export function checkDraft(draft: Draft): Checked<NewUser> {
  return checkForm(newUserSchema, {
    name: { value: tidy(draft.name) },
    email: { value: tidyAscii(draft.email) },
    role: { value: draft.role },
    status: { value: draft.status },
    gender: { value: draft.gender },
    age: readDecimal(draft.age),
    height: readDecimal(draft.height),
    heightUnit: { value: draft.heightUnit },
    // `null` clears it. Left out, it would keep its old value. Scenario: edit-everywhere
    bio: { value: draft.bio.trim() || null },
  });
}

const CM_PER_INCH = 2.54;

function heightIn(unit: string, { height, heightUnit }: Draft): string {
  const { value } = readDecimal(height);
  if (unit === heightUnit || value === undefined) return height;
  const [converted, { min, max }] =
    unit === 'in'
      ? [value / CM_PER_INCH, HEIGHT_RANGES.in]
      : [value * CM_PER_INCH, HEIGHT_RANGES.cm];
  // The two ranges end on whole numbers, so one's limit can be just outside the other.
  return `${Math.min(Math.max(Math.round(converted * 10) / 10, min), max)}`;
}

/**
 * Changing the unit converts the stored height, and changing it back gives that, not a rounding. A
 * typed height stays, since the unit that is chosen next says what it means.
 */
export function withUnit(draft: Draft, stored: Draft, heightUnit: string, isTyped: boolean): Draft {
  const isStored = !isTyped && heightIn(draft.heightUnit, stored) === draft.height;
  return { ...draft, heightUnit, height: isStored ? heightIn(heightUnit, stored) : draft.height };
}

/** The fields that differ. A height and its unit count as one. */
export function differences(a: Draft, b: Draft): FieldName[] {
  const differs = (field: FieldName) => a[field] !== b[field];
  return FIELDS.filter((field) =>
    field === 'height'
      ? differs(field) || differs('heightUnit')
      : field !== 'heightUnit' && differs(field),
  );
}

export function withFieldsFrom(source: Draft, fields: FieldName[], draft: Draft): Draft {
  const result = { ...draft };
  for (const field of fields) result[field] = source[field];
  if (fields.includes('height')) result.heightUnit = source.heightUnit;
  return result;
}
