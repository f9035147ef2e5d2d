import type { ReactNode } from 'react';
import type { Library } from '@/dashboard/implementations';
import { smallFixOf } from '../matrix/links';
import { FAULTS, VERDICTS, type Matrix } from '../matrix/matrix';
import recorded from '../matrix/matrix.json';
import { PatchView } from './patch-view';

const { rows, columns }: Matrix = recorded;

/** What the matrix has recorded of a library's small fix in one scenario. */
export function judgeSmallFix(
  scenarioId: string,
  { hardened }: Library,
): { endsIt: boolean; words: string } {
  const column = columns.findIndex((each) => each.hardened === hardened.id);
  const { outcome = 'passed', endedBy } =
    rows.find(({ id }) => id === scenarioId)?.cells[column] ?? {};
  if (endedBy === 'the small fix') return { endsIt: true, words: 'The small fix ends this' };

  const words = FAULTS.includes(outcome)
    ? `The small fix does not end this. With it, the outcome is “${VERDICTS[outcome]}”.`
    : 'The small fix is not for this: the textbook version has no fault here.';
  return { endsIt: false, words };
}

interface SmallFixProps extends ReturnType<typeof judgeSmallFix> {
  library: Library;
}

export function SmallFix({ library, endsIt, words }: SmallFixProps): ReactNode {
  const diff = <PatchView path={smallFixOf(library.hardened)} />;
  return endsIt ? (
    <div>
      <h3>{words}</h3>
      <p className="muted">
        It is one patch to the textbook version, for all the faults that it ends.
      </p>
      {diff}
    </div>
  ) : (
    <details>
      <summary>{words}</summary>
      {diff}
    </details>
  );
}
