import { parsePatch, structuredPatch, type StructuredPatch } from 'diff';
import type { ReactNode } from 'react';
import type { Library } from '@/dashboard/implementations';
import { CommandsView } from './commands-view';
import { CopyButton } from './copy-button';
import { files } from './files';
import styles from './source.module.css';

const SIGNS: Record<string, ['ins' | 'del', string]> = {
  '+': ['ins', 'added'],
  '-': ['del', 'removed'],
};

const isNew = ({ hunks }: Pick<StructuredPatch, 'hunks'>): boolean => !hunks[0]?.oldLines;

function Diff({ patches }: { patches: StructuredPatch[] }): ReactNode {
  return (
    <div
      className={styles.diff}
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it
      tabIndex={0}
    >
      {patches.map(({ newFileName = '', hunks }) => (
        <figure key={newFileName}>
          <figcaption>
            {newFileName.replace(/.*implementations\//, '') + (isNew({ hunks }) ? ' (new)' : '')}
          </figcaption>
          <pre className={styles.code}>
            {hunks
              .flatMap(({ lines }, at) => (at > 0 ? ['@', ...lines] : lines))
              .map((line, at) => {
                const [Line, kind] = SIGNS[line.charAt(0)] ?? [
                  'span',
                  line === '@' ? 'gap' : 'kept',
                ];
                const text = line.slice(1);
                return (
                  <Line key={at} data-kind={kind} style={{ '--indent': text.search(/\S|$/) }}>
                    {text}
                  </Line>
                );
              })}
          </pre>
        </figure>
      ))}
    </div>
  );
}

/** A small fix as a diff, its new files first, with the command that applies it. */
export function PatchView({ path }: { path: string }): ReactNode {
  const patch = files[path] ?? '';
  const patches = parsePatch(patch);
  return (
    <div className={styles.patch}>
      <div className={styles.heading}>
        <code className="muted truncate">{path}</code>
        <CopyButton what="the small fix" text={patch} />
      </div>
      <Diff patches={[...patches.filter(isNew), ...patches.filter((each) => !isNew(each))]} />
      <CommandsView what="the command that applies it" text={`git apply ${path}`}>
        To apply it to the textbook version, run this at the root of State Lab:
      </CommandsView>
    </div>
  );
}

/** The hardened version as a diff from its textbook twin. */
export function HardeningView({
  library: { hardened, textbook },
}: {
  library: Library;
}): ReactNode {
  const [from, to] = [`implementations/${textbook?.id}/`, `implementations/${hardened.id}/`];
  const patches = Object.entries(files)
    .filter(([path]) => path.startsWith(to))
    .map(([path, text]) => structuredPatch(path, path, files[path.replace(to, from)] ?? '', text))
    .filter(({ hunks }) => hunks.length > 0);
  const lines = patches.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.lines));
  const count = (sign: string) => lines.filter((line) => line.startsWith(sign)).length;

  return (
    <div className={styles.patch}>
      <div className={styles.heading}>
        <code className="muted">{`Hardened: ${count('+')} lines added to ${textbook?.id}, and ${count('-')} removed`}</code>
      </div>
      <Diff patches={patches} />
    </div>
  );
}
