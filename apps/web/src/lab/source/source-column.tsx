import { Highlight } from 'prism-react-renderer';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { CopyButton } from './copy-button';
import { files } from './files';
import styles from './source.module.css';
import type { Excerpt } from './subjects';

interface SourceColumnProps {
  name: string;
  colour?: string;
  excerpts: Excerpt[];
  isWanted?: boolean | undefined;
  /** For a file that works on its own. */
  canCopy?: boolean;
  /** Its one file is named in the heading, to save a line. */
  isCompact?: boolean;
}

/** Colours come from the style sheet, so that they follow light and dark. */
const NO_THEME = { plain: {}, styles: [] };

export function SourceColumn({
  name,
  colour,
  excerpts,
  isWanted,
  canCopy,
  isCompact,
}: SourceColumnProps): ReactNode {
  const [index, setIndex] = useState(0);
  const { path = '', lines } = excerpts[index] ?? {};
  const code = useRef<HTMLPreElement>(null);

  useEffect(() => {
    const marked = code.current?.querySelector('mark');
    code.current?.scrollTo(0, marked ? marked.offsetTop - code.current.clientHeight / 5 : 0);
  }, [index]);

  useEffect(() => {
    if (isWanted) {
      code.current?.parentElement?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
  }, [isWanted]);

  return (
    <div
      className={styles.column}
      style={{ '--accent': colour, '--marked': lines ? lines.to - lines.from + 1 : 0 }}
    >
      <div className={styles.heading}>
        <h2>{name}</h2>
        {isCompact && <code className="muted truncate">{path}</code>}
        {canCopy && <CopyButton what={name.toLowerCase()} text={files[path] ?? ''} />}
      </div>
      {!isCompact && (
        <select
          aria-label={`File of ${name}`}
          value={index}
          onChange={({ target }) => setIndex(Number(target.value))}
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
      <Highlight
        code={files[path]?.trimEnd() ?? ''}
        language={path.endsWith('x') ? 'tsx' : 'typescript'}
        theme={NO_THEME}
      >
        {({ tokens }) => (
          // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it
          <pre ref={code} className={styles.code} tabIndex={0}>
            {tokens.map((line, at) => {
              const Line = lines && at + 1 >= lines.from && at + 1 <= lines.to ? 'mark' : 'span';
              return (
                <Line key={at}>
                  {line.map(({ types, content }, place) => (
                    <span key={place} data-token={types.at(-1)}>
                      {content}
                    </span>
                  ))}
                </Line>
              );
            })}
          </pre>
        )}
      </Highlight>
    </div>
  );
}
