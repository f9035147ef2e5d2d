import { expect, test } from 'vitest';
import { newUserSchema } from './schemas';
import { generateUser, sampleUsers } from './sample-data';

test('the sample users are valid as they stand, with a tie in every sort column but email', () => {
  const users = sampleUsers();
  const distinct = (column) => new Set(users.map((user) => user[column])).size;

  for (const { createdAt: _, ...fields } of users) {
    expect(newUserSchema.parse(fields)).toEqual(fields);
  }
  expect(distinct('email')).toBe(240);
  for (const column of ['name', 'role', 'status', 'age', 'createdAt']) {
    expect(distinct(column)).toBeLessThan(240);
  }
});

test('generated users never share an email address', () => {
  const emails = Array.from({ length: 5000 }, (_, index) => generateUser(index).email);
  expect(new Set(emails).size).toBe(5000);
});
