import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { stopTogether } from '@/client/emitter';
import type { Registration } from '@/dashboard/implementations';
import { dataOf, LOADING } from '@/state/request';
import { Inspector } from '../inspector/inspector';
import { linkInput } from './link-input';
import { lockInput } from './lock-input';
import { openPanesOf, type Slots } from './pane';
import { PaneFrame } from './pane-frame';
import { PaneTabs } from './pane-tabs';
import styles from './panes.module.css';
import { useDifferences } from './use-differences';

interface PanesProps {
  implementations: Registration[];
  slots: Slots;
  /** True while a scenario drives them. */
  isScripted: boolean;
  /** True until its last step. A person's click would make a correct pane fail. */
  isLocked: boolean;
  isLinked: boolean;
  isInspecting: boolean;
  /** Leaves room on the screen for what comes under them. */
  isShort: boolean;
  renderVerdict: (implementation: Registration) => ReactNode;
  onRetry: () => void;
}

export function Panes({
  implementations,
  slots,
  isScripted,
  isLocked,
  isLinked,
  isInspecting,
  isShort,
  renderVerdict,
  onRetry,
}: PanesProps): ReactNode {
  const panes = useMemo(() => openPanesOf(slots), [slots]);
  const differences = useDifferences(panes);
  // A scenario gives its own verdict, and the pane that differs may be the right one.
  const flagged = isScripted ? [] : [...differences.keys()];
  const [missing, setMissing] = useState(new Map<Element, string>());
  const [tab, setTab] = useState<string>();
  const shown =
    implementations.find(({ id }) => id === tab) ??
    implementations.find(({ textbookOf }) => textbookOf) ??
    implementations[0];

  useEffect(() => {
    const elements = panes.map(({ element }) => element);
    if (isLocked) return stopTogether(elements.map(lockInput));
    return isLinked ? linkInput(elements, setMissing) : undefined;
  }, [panes, isLocked, isLinked]);

  return (
    <>
      <PaneTabs
        implementations={implementations}
        shown={shown}
        flagged={flagged.map(({ implementation }) => implementation)}
        onShow={setTab}
      />
      <div
        className={styles.panes}
        data-scripted={isScripted}
        data-locked={isLocked}
        data-short={isShort}
        data-inspecting={isInspecting}
      >
        {implementations.map((implementation) => {
          const slot = slots[implementation.id] ?? LOADING;
          const pane = dataOf(slot);
          const lacks = pane && isLinked && missing.get(pane.element);
          const difference = pane && !isScripted && differences.get(pane);
          return (
            <PaneFrame
              key={implementation.id}
              implementation={implementation}
              slot={slot}
              isShown={implementation === shown}
              isScripted={isScripted}
              onRetry={onRetry}
            >
              {lacks && (
                <output className={styles.flag}>
                  {`This pane has no usable ${lacks}, so it did not follow.`}
                </output>
              )}
              {difference && (
                <output className={styles.flag}>
                  <b>Differs.</b> It shows <q>{difference.mine}</q> where{' '}
                  <span>{difference.other}</span> shows <q>{difference.theirs}</q>.
                </output>
              )}
              {renderVerdict(implementation)}
              {pane && isInspecting && <Inspector pane={pane} all={panes} />}
            </PaneFrame>
          );
        })}
      </div>
    </>
  );
}
