// `git apply` would need git, and does nothing in a folder that is inside another repository.
import { existsSync, readFileSync } from 'node:fs';

/** @type {(hunk: string, sign: string) => string} */
const without = (hunk, sign) =>
  hunk.replace(/^(.)(.*\n?)/gm, (_, first, line) => (first === sign ? '' : String(line)));

/** @type {(text: string, hunk: string) => string} */
export function applyHunk(text, hunk) {
  if (!text.includes(without(hunk, '+'))) throw new Error(`This change does not fit:\n${hunk}`);
  return text.replace(without(hunk, '+'), () => without(hunk, '-'));
}

/**
 * Returns each path that a patch changes, with its new text. It writes nothing.
 * @type {(patch: string) => [string, string][]}
 */
export const applyPatch = (patch) =>
  readFileSync(patch, 'utf8')
    .split(/^diff --git /m)
    .slice(1)
    .map((diff) => {
      const [header = '', ...hunks] = diff.split(/^@@.*\n/m);
      const path = / b\/(.+)/.exec(header)?.[1] ?? '';
      const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
      return [path, hunks.reduce(applyHunk, text)];
    });
