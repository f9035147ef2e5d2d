import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Registration } from '@/dashboard/implementations';
import { findScenario, scenarios } from '@/scenarios/all-scenarios';
import type { Scenario } from '@/scenarios/scenario';
import { withTextbook, type ChangeSetup, type Setup } from '../setup';
import type { Result } from './ending';
import { isFinished, openRun, resultOf, takeStep, type Run } from './run';

/** Time to read a caption before its step is taken. */
const READING_TIME = 1500;

/**
 * What the player does when a step is due. `all` goes on to the next scenario too, and is `halted`
 * by one that could not run.
 */
export type Mode = 'paused' | 'stepping' | 'playing' | 'all' | 'halted';

/** How each run ended, by scenario id and then by implementation id. */
export type Results = Record<string, Record<string, Result | undefined>>;

export interface Player {
  scenario: Scenario | undefined;
  run: Run | undefined;
  mode: Mode;
  results: Results;
  setMode: (mode: Mode) => void;
  /** Adds a textbook version to the panes. Without an id, gives back the panes that were chosen. */
  pick: (id: string | undefined) => void;
  /** Picks a scenario, and plays it. */
  demonstrate: (id: string) => void;
  runAll: () => void;
  restart: () => void;
  /** After a run that could not go on: plays it afresh, and then the rest of "Run all". */
  startAgain: () => void;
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
  /** The panes as they were chosen, and as they became when a textbook version was added. */
  const [panes, setPanes] = useState<{ chosen: string; played: string }>();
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

    const ended = Object.fromEntries(implementations.map(({ id }) => [id, resultOf(run, id)]));
    setResults({ ...results, [run.scenario.id]: ended });
    if (mode === 'all' && Object.values(ended).includes('could-not-run')) return setMode('halted');
    const next = mode === 'all' && scenarios[scenarios.indexOf(run.scenario) + 1];
    return next ? change({ scenario: next.id }) : setMode('paused');
  });

  useEffect(() => {
    if (!current || mode === 'paused' || mode === 'halted') return undefined;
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

  // A choice that was made while the scenario was open stands.
  const chosen = panes?.played === setup.panes ? panes.chosen : setup.panes;

  function start(nextMode: Mode): void {
    setMode(nextMode);
    setAttempt(attempt + 1);
  }

  /** A scenario brings a textbook version, so that there is something to see it break. */
  function open(nextMode: Mode, setupChange: Partial<Setup>): void {
    const played = setupChange.scenario ? withTextbook(setup.panes) : chosen;
    start(nextMode);
    setPanes({ chosen, played });
    change({ ...setupChange, panes: played });
  }

  return {
    scenario,
    run: current?.run,
    mode,
    results,
    setMode,
    pick: (id) => open('paused', { scenario: id, tool: undefined, play: 'off' }),
    demonstrate: (id) => open('playing', { scenario: id, play: 'on' }),
    restart: () => start('paused'),
    startAgain: () => start(mode === 'all' || mode === 'halted' ? 'all' : 'playing'),
    runAll() {
      setResults({});
      open('all', { scenario: scenarios[0]?.id });
    },
  };
}
