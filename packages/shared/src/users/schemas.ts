import * as z from 'zod/mini';
import { emailKey } from './email';
import { idSchema, oneOf, text, wholeNumber } from '../records/fields';
import { pagingFields, searchField, sortingFields } from '../records/list';

export const ROLES = ['admin', 'editor', 'viewer'] as const;
export const STATUSES = ['active', 'invited', 'suspended'] as const;
export const GENDERS = ['female', 'male', 'other', 'undisclosed'] as const;
export const HEIGHT_UNITS = ['cm', 'in'] as const;

export type Role = (typeof ROLES)[number];
export type Status = (typeof STATUSES)[number];
export type HeightUnit = (typeof HEIGHT_UNITS)[number];

export const HEIGHT_RANGES = { cm: { min: 50, max: 272 }, in: { min: 20, max: 107 } };

const userFields = {
  name: text({ max: 100 }),
  email: text({ max: 254 }).check(
    z.toLowerCase(),
    z.normalize('NFC'),
    z.refine(
      (email) => emailKey(email) !== undefined,
      'Enter an email address, such as ada@example.com.',
    ),
  ),
  role: oneOf(ROLES),
  status: oneOf(STATUSES),
  gender: oneOf(GENDERS),
  age: wholeNumber(18, 120),
  height: z.number('Enter a number.'),
  heightUnit: oneOf(HEIGHT_UNITS),
  bio: z.nullable(text({ max: 2000, allowEmpty: true, multiline: true })),
};

const heightSchema = z.object({ height: userFields.height, heightUnit: userFields.heightUnit });

export const newUserSchema = z
  .strictObject({ ...userFields, bio: z._default(userFields.bio, null) })
  .check(
    ...HEIGHT_UNITS.map((unit) => {
      const { min, max } = HEIGHT_RANGES[unit];
      return z.refine<z.output<typeof heightSchema>>(
        ({ height, heightUnit }) => heightUnit !== unit || (height >= min && height <= max),
        {
          path: ['height'],
          error: `Enter a height from ${min} to ${max} ${unit}.`,
          // Report it along with faults in the other fields, not after they are fixed.
          when: ({ value }) => heightSchema.safeParse(value).success,
        },
      );
    }),
  );

/** A height is only valid with its unit, so a patch is checked again once merged. */
export const userPatchSchema = z.partial(z.strictObject(userFields));

export const userSchema = z.object({
  id: idSchema,
  ...userFields,
  // Browsers disagree on a few domains, and one of those must not make a whole page unreadable.
  email: z.string(),
  createdAt: z.string(),
  version: z.int(),
});

export const userQuerySchema = z.strictObject({
  q: searchField,
  role: z.optional(userFields.role),
  status: z.optional(userFields.status),
  ...sortingFields(['name', 'email', 'role', 'status', 'age', 'createdAt']),
  ...pagingFields,
});

export const userSummarySchema = z.object({
  total: z.int(),
  byRole: z.object({ admin: z.int(), editor: z.int(), viewer: z.int() }),
  byStatus: z.object({ active: z.int(), invited: z.int(), suspended: z.int() }),
});

export type User = z.output<typeof userSchema>;
export type NewUser = z.output<typeof newUserSchema>;
export type UserPatch = z.output<typeof userPatchSchema>;
export type UserQuery = z.output<typeof userQuerySchema>;
export type UserSummary = z.output<typeof userSummarySchema>;

/** The fields that a client may write. */
export function editableFields({ id: _, createdAt: __, version: ___, ...fields }: User): NewUser {
  return fields;
}

export function summarize(
  groups: Iterable<{ role: Role; status: Status; count: number }>,
): UserSummary {
  const summary = {
    total: 0,
    byRole: { admin: 0, editor: 0, viewer: 0 },
    byStatus: { active: 0, invited: 0, suspended: 0 },
  };
  for (const { role, status, count } of groups) {
    summary.total += count;
    summary.byRole[role] += count;
    summary.byStatus[status] += count;
  }
  return summary;
}
