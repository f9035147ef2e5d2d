import { lazy, Suspense, useMemo, useRef, useState, type ReactNode } from 'react';
import { findImplementation } from '@/dashboard/implementations';
import { featureAt } from '@/dashboard/source-link';
import { Message } from '@/ui/controls/message';
import { ErrorBoundary } from '@/ui/shell/error-boundary';
import styles from './lab.module.css';
import { NetworkTool } from './network/network-tool';
import { openPanesOf } from './panes/pane';
import { PaneChooser } from './panes/pane-chooser';
import { Panes } from './panes/panes';
import { useFreePanes } from './panes/use-free-panes';
import { Matrix } from './player/matrix';
import { PlayerBar } from './player/player-bar';
import { isFinished } from './player/run';
import { Starters } from './player/starters';
import { usePlayer } from './player/use-player';
import { VerdictNote } from './player/verdict-note';
import { Race } from './race/race';
import type { Setup } from './setup';
import { Toolbar } from './toolbar';
import { useHasWidth } from './use-has-width';
import { useSetup } from './use-setup';

const SourceView = lazy(async () => ({
  default: (await import('./source/source-view')).SourceView,
}));
const Fix = lazy(async () => ({ default: (await import('./source/fix')).Fix }));

/** In rem: what the tools' column takes, and the least in which a pane's rows can be read. */
const [SIDE_WIDTH, PANE_WIDTH] = [21, 21];

/** The source is a large download, and may not arrive. */
function WithSource({ children }: { children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary onRestart={() => location.reload()}>
      <Suspense fallback={<Message title="Loading the source…" />}>{children}</Suspense>
    </ErrorBoundary>
  );
}

export function LabPage(): ReactNode {
  const [setup, change] = useSetup();
  const chosen = useMemo(
    () => setup.panes.split(',').flatMap((id) => findImplementation(id) ?? []),
    [setup.panes],
  );
  const free = useFreePanes(chosen, setup);
  const player = usePlayer(chosen, setup, change);
  const [sourceFocus, setSourceFocus] = useState<string>();
  const fix = useRef<HTMLElement>(null);
  const isWide = useHasWidth(SIDE_WIDTH + chosen.length * PANE_WIDTH);
  const { scenario, run } = player;
  const { tool } = setup;
  /** With no tool open, a scenario is told in full: the panes, the race, and then the fix. */
  const isStory = scenario !== undefined && !tool;

  function showGuard(implementationId: string): void {
    setSourceFocus(implementationId);
    change({ tool: 'source', source: scenario?.id });
  }

  /** The Source tool opens on the scenario that is playing, or on the screen that the panes show. */
  function changeTools(next: Partial<Setup>): void {
    const address = openPanesOf(free.slots)[0]?.driver.address() ?? '';
    change(next.tool === 'source' ? { ...next, source: scenario?.id ?? featureAt(address) } : next);
  }

  function showFix(): void {
    fix.current?.focus({ preventScroll: true });
    fix.current?.scrollIntoView();
  }

  return (
    <div className={styles.page}>
      <Toolbar
        setup={setup}
        onChange={changeTools}
        onReset={scenario ? player.restart : free.reset}
      />
      <main className={styles.main} data-wide={isWide}>
        <div className={styles.side}>
          {scenario && (
            <PlayerBar
              scenario={scenario}
              player={player}
              isBrief={!isStory}
              onShowFix={showFix}
              onCloseTool={() => change({ tool: undefined })}
            />
          )}
          {tool === 'panes' && <PaneChooser chosen={chosen} onChange={change} />}
          {tool === 'network' && (
            <NetworkTool
              key={free.generation}
              setup={setup}
              free={free}
              isInUse={!scenario}
              onChange={change}
            />
          )}
          {tool === 'scenarios' && <Matrix implementations={chosen} player={player} />}
        </div>
        <div className={styles.stage}>
          {tool === 'source' && (
            <WithSource>
              <SourceView
                key={sourceFocus}
                implementations={chosen}
                subject={setup.source}
                focus={sourceFocus}
                onChange={change}
              />
            </WithSource>
          )}
          {!scenario && !tool && <Starters onPlay={player.demonstrate} />}
          {free.hadExpired && !scenario && (
            <output className={styles.notice}>
              A sandbox had expired, so every pane has a fresh one.
              <button type="button" onClick={free.dismissExpiry}>
                Dismiss
              </button>
            </output>
          )}
          <Panes
            implementations={chosen}
            slots={scenario ? (run?.slots ?? {}) : free.slots}
            isScripted={scenario !== undefined}
            isLocked={run !== undefined && !isFinished(run)}
            isLinked={setup.linked === 'on' && !scenario}
            isInspecting={setup.inspector === 'on'}
            isShort={isStory && setup.inspector === 'off'}
            renderVerdict={(implementation) =>
              run && (
                <VerdictNote
                  run={run}
                  implementation={implementation}
                  onShowGuard={() => showGuard(implementation.id)}
                  onStartAgain={player.startAgain}
                />
              )
            }
            onRetry={scenario ? player.startAgain : free.reset}
          />
          {isStory && run && <Race run={run} />}
          {isStory && (
            <section ref={fix} aria-label="The fix" tabIndex={-1}>
              <WithSource>
                <Fix key={scenario.id} scenario={scenario} panes={chosen} focus={sourceFocus} />
              </WithSource>
            </section>
          )}
        </div>
      </main>
    </div>
  );
}
