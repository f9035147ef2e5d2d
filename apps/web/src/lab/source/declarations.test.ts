import { expect, test } from 'vitest';
import { cutDeclaration, importLines } from './declarations';

const SOURCE = `// About this file.
import {
  a,
} from './a';
import './b.css';

export const fetchUsers = 1;

/** Why. */
export function fetchUser(
  id,
): void {
  const one = 1;

  return one;
}
// The next one's.
const last = 2;
`;

test('a declaration is cut whole, with its own comment and no other', () => {
  expect(cutDeclaration(SOURCE, 'function fetchUser')).toMatch(/^\/\*\* Why.*return one;\n}$/s);
  expect(cutDeclaration(SOURCE, 'const one')).toBe('const one = 1;');
  expect(cutDeclaration(SOURCE, 'const last')).toBe("// The next one's.\nconst last = 2;");
});

test('the start of a longer name is not a match', () => {
  expect(cutDeclaration(SOURCE, 'const fetchUser')).toBeUndefined();
});

test('the imports leave out the comment above them', () => {
  expect(importLines(SOURCE)).toEqual({ from: 2, to: 6 });
  expect(importLines('const a = 1;\n')).toBeUndefined();
});
