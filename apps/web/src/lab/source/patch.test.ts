import { expect, test } from 'vitest';
import { parsePatch } from './patch';

const PATCH = `diff --git a/one.ts b/one.ts
--- a/one.ts
+++ b/one.ts
@@ -1,2 +1,2 @@ function one() {
 kept
---count;
+++count;
@@ -9 +9 @@
 later
diff --git a/two.ts b/two.ts
new file mode 100644
--- /dev/null
+++ b/two.ts
@@ -0,0 +1 @@
+new
\\ No newline at end of file
`;

test('a patch is read by file, without taking a line of code for a header', () => {
  expect(parsePatch(PATCH)).toEqual([
    {
      path: 'one.ts',
      isNew: false,
      lines: [
        { kind: 'kept', text: 'kept' },
        { kind: 'removed', text: '--count;' },
        { kind: 'added', text: '++count;' },
        { kind: 'gap', text: '' },
        { kind: 'kept', text: 'later' },
      ],
    },
    { path: 'two.ts', isNew: true, lines: [{ kind: 'added', text: 'new' }] },
  ]);
});
