import type { ReactNode } from 'react';
import { Choice } from '@/ui/controls/choice';
import { useHasWidth } from '../use-has-width';
import styles from './source.module.css';

interface ColumnOptions {
  names: string[];
  /** In rem: the least in which a column can be read. */
  width: number;
  /** These come first. */
  chosen: string[];
  onChoose: (chosen: string[]) => void;
}

export interface Columns {
  shown: string[];
  /** Absent when they all fit. */
  options: string[] | undefined;
  choose: (column: number, name: string) => void;
}

/** As many of the names as fit, and up to three. Choosing one that is on show swaps the two. */
export function useColumns({ names, width, chosen, onChoose }: ColumnOptions): Columns {
  const fits = [true, useHasWidth(2 * width), useHasWidth(3 * width)];
  const count = fits.filter(Boolean).length;
  const order = [...new Set([...chosen.filter((name) => names.includes(name)), ...names])];

  return {
    shown: order.slice(0, count),
    options: names.length > count ? names : undefined,
    choose: (column, name) =>
      onChoose(
        order.map((each, at) =>
          at === column ? name : each === name ? (order[column] ?? each) : each,
        ),
      ),
  };
}

interface SideBySideProps {
  columns: Columns;
  /** Tells these selects from those of another row of columns. */
  label: string;
  children: (name: string, heading: ReactNode) => ReactNode;
}

/** Each column's heading is its name, or a choice of names when they do not all fit. */
export function SideBySide({
  columns: { shown, options, choose },
  label,
  children,
}: SideBySideProps): ReactNode {
  return (
    <div className={styles.columns}>
      {shown.map((name, column) => (
        <div key={column}>
          {children(
            name,
            options ? (
              <Choice
                aria-label={`${label}, column ${column + 1}`}
                options={options}
                labelOf={String}
                value={name}
                onChange={(next = name) => choose(column, next)}
              />
            ) : (
              <h2>{name}</h2>
            ),
          )}
        </div>
      ))}
    </div>
  );
}
