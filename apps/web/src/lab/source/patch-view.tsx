import type { ReactNode } from 'react';
import { CommandsView } from './commands-view';
import { CopyButton } from './copy-button';
import { files } from './files';
import { parsePatch } from './patch';
import styles from './source.module.css';

const TAGS = { added: 'ins', removed: 'del', kept: 'span', gap: 'span' } as const;

/** A small fix as a diff, file by file, with the command that applies it. */
export function PatchView({ path }: { path: string }): ReactNode {
  const patch = files[path] ?? '';
  return (
    <div className={styles.patch}>
      <div className={styles.heading}>
        <code className="muted truncate">{path}</code>
        <CopyButton what="the small fix" text={patch} />
      </div>
      <div
        className={styles.diff}
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it
        tabIndex={0}
      >
        {parsePatch(patch).map(({ path: file, isNew, lines }) => (
          <figure key={file}>
            <figcaption>
              {file.replace('apps/web/src/implementations/', '') + (isNew ? ' (new)' : '')}
            </figcaption>
            <pre className={styles.code}>
              {lines.map(({ kind, text }, at) => {
                const Line = TAGS[kind];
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
      <CommandsView what="the command that applies it" text={`git apply ${path}`}>
        To apply it to the textbook version, run this at the root of State Lab:
      </CommandsView>
    </div>
  );
}
