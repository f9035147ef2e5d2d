import { Highlight } from 'prism-react-renderer';
import type { ReactNode, Ref } from 'react';
import { importLines } from './declarations';
import type { Lines } from './marks';
import styles from './source.module.css';

const isIn = (range: Lines | undefined, line: number): boolean =>
  range !== undefined && line >= range.from && line <= range.to;

interface CodeProps {
  text: string;
  /** Its extension picks the language. */
  path: string;
  /** A whole file has line numbers, and its imports are left out. */
  isFile?: boolean;
  marked?: Lines | undefined;
  ref?: Ref<HTMLPreElement>;
}

/** Colours come from the style sheet, so that they follow light and dark. */
const NO_THEME = { plain: {}, styles: [] };

export function Code({ text, path, isFile = false, marked, ref }: CodeProps): ReactNode {
  const imports = importLines(text);
  return (
    <Highlight code={text} language={path.endsWith('x') ? 'tsx' : 'typescript'} theme={NO_THEME}>
      {({ tokens }) => (
        <pre
          ref={ref}
          className={styles.code}
          data-numbered={isFile}
          // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it
          tabIndex={0}
        >
          {tokens.map((line, at) => {
            const number = at + 1;
            if (isIn(imports, number)) return null;
            const Line = isIn(marked, number) ? 'mark' : 'span';
            return (
              <Line
                key={at}
                data-line={number}
                style={{
                  '--indent': line
                    .map(({ content }) => content)
                    .join('')
                    .search(/\S|$/),
                }}
              >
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
  );
}
