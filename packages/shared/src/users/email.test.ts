import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { emailKey } from './email';

test.each([
  ['a/b@example.com', 'A/B@EXAMPLE.COM'],
  ["!#$%&'*+=?^_`{|}~-@example.com", "!#$%&'*+=?^_`{|}~-@Example.com"],
  ['ada@bücher.example', 'ada@xn--bcher-kva.example'],
  ['ada@bu\u0308cher.example', 'ada@BÜCHER.example'],
  ['иван@пример.рф', 'Иван@xn--e1afmkfd.xn--p1ai'],
  ['用户@例子。广告', '用户@例子.广告'],
  ['ada@ｅｘａｍｐｌｅ.com', 'a\u200bda@example.com'],
  ['"ada"@example.com', 'ada@example.com'],
  ['"ada l@home"@example.com', '"ada\\ l@home"@example.com'],
  ['ada@[192.0.2.1]', 'Ada@[192.0.2.1]'],
  ['ada@[IPv6:2001:db8::1]', 'ada@[ipv6:2001:db8:0:0:0:0:0:1]'],
])('%s and %s are one address', (a, b) => {
  expect(emailKey(a)).toBeDefined();
  expect(emailKey(a)).toBe(emailKey(b));
});

test.each([
  ['ada@bücher.example', 'ada@bucher.example'],
  ['ada@straße.example', 'ada@strasse.example'],
  ['zoë@example.com', 'zoe@example.com'],
  ['a.da+x@example.com', 'ada@example.com'],
])('%s and %s are two', (a, b) => {
  expect(emailKey(a)).not.toBe(emailKey(b));
});

test.each([
  'nobody',
  '@example.com',
  'ada@example',
  'ada@@example.com',
  'a da@example.com',
  'a..da@example.com',
  'ada@example..com',
  'ada@example.com.',
  'ada@example.com/path',
  'ada@example.com:25',
  'ada@ex%61mple.com',
  'ada@192.0.2.1',
  'ada@[192.0.2.999]',
  'Ada <ada@example.com>',
  'ada@example.com,bob@example.com',
  `${'é'.repeat(125)}@example.com`,
])('%s is no address', (text) => {
  expect(emailKey(text)).toBeUndefined();
});

// Databases of format 003 hold such addresses, with no key beside them.
test('a plain ASCII address is its own key', () => {
  const addresses = fc
    .stringMatching(z.regexes.email, { size: 'xsmall' })
    .map((text) => text.toLowerCase());
  fc.assert(
    fc.property(addresses, (email) => {
      expect(emailKey(email)).toBe(email);
    }),
    { seed: 1, examples: [['a@xn--0.b-.com']] },
  );
});
