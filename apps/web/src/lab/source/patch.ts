export interface PatchLine {
  /** `gap` stands between two hunks. */
  kind: 'added' | 'removed' | 'kept' | 'gap';
  text: string;
}

export interface PatchedFile {
  path: string;
  isNew: boolean;
  lines: PatchLine[];
}

const KINDS: Record<string, PatchLine['kind']> = { '+': 'added', '-': 'removed', '@': 'gap' };

/** Reads the output of `git diff`. */
export function parsePatch(patch: string): PatchedFile[] {
  return patch
    .split(/^diff --git /m)
    .slice(1)
    .map((part) => {
      const lines = part.replace(/\n$/, '').split('\n');
      const start = lines.findIndex((line) => line.startsWith('@@'));
      return {
        path: / b\/(.*)/.exec(part)?.[1] ?? '',
        isNew: lines.slice(0, start).some((line) => line.startsWith('new file')),
        lines: lines
          .slice(start + 1)
          .filter((line) => !line.startsWith('\\'))
          .map((line) => {
            const kind = KINDS[line.charAt(0)] ?? 'kept';
            return { kind, text: kind === 'gap' ? '' : line.slice(1) };
          }),
      };
    });
}
