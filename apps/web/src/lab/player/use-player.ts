import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Registration } from '@/dashboard/implementations';
import { findScenario, scenarios } from '@/scenarios/all-scenarios';
import type { Scenario } from '@/scenarios/scenario';
import { withTextbook, type ChangeSetup, type Setup } from '../setup';
import { isFinished, openRun, takeStep, type Run } from './run';

/** Time to read a caption before its step is taken. */
const READING_TIME = 1500;

/** What the player does when a step is due. `all` goes on to the next scenario too. */
export type Mode = 'paused' | 'stepping' | 'playing' | 'all';

/** Whether each implementation passed, by scenario id and then by implementation id. */
export type Results = Record<string, Record<string, boolean>>;

export interface Player {
  scenario: Scenario | undefined;
  run: Run | undefined;
  mode: Mode;
  results: Results;
  setMode: (mode: Mode) => void;
  /** Adds a textbook version to the panes. Without an id, gives the panes back to the person. */
  pick: (id: string | undefined) => void;
  /** Picks a scenario, and plays it. */
  demonstrate: (id: string) => void;
  runAll: () => void;
  restart: () => void;
}

export function usePlayer(
  implementations: Registration[],
  setup: Setup,
  change: ChangeSetup,
): Player {
  const scenario = findScenario(setup.scenario);
  const [attempt, setAttempt] = useState(0);
  const [current, setCurrent] = useState<{ run: Run; signal: AbortSignal }>();
  const [mode, setMode] = useState<Mode>(scenario && setup.play === 'on' ? 'playing' : 'paused');
  const [results, setResults] = useState<Results>({});
  const advancing = useRef<Run>(undefined);

  useEffect(() => {
    if (!scenario) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    void openRun(scenario, implementations, signal).then(
      (run) => !signal.aborted && setCurrent({ run, signal }),
    );
    return () => {
      controller.abort();
      setCurrent(undefined);
    };
  }, [scenario, implementations, attempt]);

  const afterStep = useEffectEvent((run: Run, signal: AbortSignal) => {
    setCurrent({ run, signal });
    if (!isFinished(run)) return mode === 'stepping' && setMode('paused');

    const verdicts = Object.fromEntries(implementations.map(({ id }) => [id, !run.defeats[id]]));
    setResults({ ...results, [run.scenario.id]: verdicts });
    const next = mode === 'all' && scenarios[scenarios.indexOf(run.scenario) + 1];
    return next ? change({ scenario: next.id }) : setMode('paused');
  });

  useEffect(() => {
    if (!current || mode === 'paused') return undefined;
    const { run, signal } = current;
    // A run in which no pane opened has no steps, and takes an empty one to reach its verdict.
    if (run.stepsDone > 0 && isFinished(run)) return undefined;

    const timer = setTimeout(
      () => {
        // Changing the mode in the middle of a step must not take that step again.
        if (advancing.current === run) return;
        advancing.current = run;
        void takeStep(run, signal).then((next) => !signal.aborted && afterStep(next, signal));
      },
      mode === 'playing' && run.stepsDone > 0 ? READING_TIME : 0,
    );
    return () => clearTimeout(timer);
  }, [current, mode]);

  function start(nextMode: Mode, setupChange: Partial<Setup>): void {
    setMode(nextMode);
    setAttempt(attempt + 1);
    // A newly chosen scenario brings a textbook version, so that there is something to see it break.
    change({ ...setupChange, ...(setupChange.scenario && { panes: withTextbook(setup.panes) }) });
  }

  return {
    scenario,
    run: current?.run,
    mode,
    results,
    setMode,
    pick: (id) => start('paused', { scenario: id, tool: undefined, play: 'off' }),
    demonstrate: (id) => start('playing', { scenario: id, play: 'on' }),
    restart: () => start('paused', {}),
    runAll() {
      setResults({});
      start('all', { scenario: scenarios[0]?.id });
    },
  };
}
