import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Code } from './code';
import { CopyButton } from './copy-button';
import { files } from './files';
import styles from './source.module.css';
import type { Excerpt } from './subjects';

interface SourceColumnProps {
  name: string;
  /** By default, the name. */
  heading?: ReactNode;
  colour?: string | undefined;
  excerpts: Excerpt[];
  /** Its one file is named in the heading, to save a line. */
  isCompact?: boolean;
}

/** Shows one file at a time, without its imports. A copy is of the whole file. */
export function SourceColumn({
  name,
  heading = <h2>{name}</h2>,
  colour,
  excerpts,
  isCompact,
}: SourceColumnProps): ReactNode {
  const [chosen, setChosen] = useState({ name, index: 0 });
  const index = chosen.name === name ? chosen.index : 0;
  const { path = '', lines } = excerpts[index] ?? {};
  const source = files[path] ?? '';
  const code = useRef<HTMLPreElement>(null);

  useEffect(() => {
    const marked = code.current?.querySelector('mark');
    code.current?.scrollTo(0, marked ? marked.offsetTop - code.current.clientHeight / 5 : 0);
  }, [path, lines?.from]);

  return (
    <div
      className={styles.column}
      style={{ '--accent': colour, '--marked': lines ? lines.to - lines.from + 1 : 0 }}
    >
      <div className={styles.heading}>
        {heading}
        {isCompact && <code className="muted truncate">{path}</code>}
        <CopyButton
          what={name.replace(/^(The|Its) /, (word) => word.toLowerCase())}
          text={source}
        />
      </div>
      {!isCompact && (
        <select
          aria-label={`File of ${name}`}
          value={index}
          onChange={({ target }) => setChosen({ name, index: Number(target.value) })}
        >
          {excerpts.map((each, at) => (
            <option key={at} value={at}>
              {each.path +
                (each.lines ? `:${each.lines.from}` : '') +
                (excerpts.length > 1 ? ` (${at + 1} of ${excerpts.length})` : '')}
            </option>
          ))}
        </select>
      )}
      <Code ref={code} path={path} text={source.trimEnd()} isFile marked={lines} />
    </div>
  );
}
