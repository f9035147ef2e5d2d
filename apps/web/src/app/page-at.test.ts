import { expect, test } from 'vitest';
import { pageAt } from './page-at';

test.each([
  ['/?utm_source=x&fbclid=y', 'home'],
  ['/?utm_source=x&panes=query,usestate', 'lab'],
  ['/tour/', 'tour'],
  ['/redux/users?page=2', 'dashboard'],
])('%s is the %s', (address, page) => {
  expect(pageAt(new URL(address, 'http://localhost'))).toBe(page);
});
