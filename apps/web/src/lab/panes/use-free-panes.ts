import { useEffect, useEffectEvent, useState } from 'react';
import { outcomeOf } from '@/client/failure';
import { createConditionsFault } from '@/scenarios/sandbox/conditions';
import { DEFAULT_TIMINGS } from '@/client/timings';
import type { Registration } from '@/dashboard/implementations';
import { LOADING } from '@/state/request';
import { createHolds, type Holds } from '../network/holds';
import type { Setup } from '../setup';
import { openPane, openPanesOf, type Pane, type Slots } from './pane';

export interface FreePanes {
  slots: Slots;
  /** Goes up whenever the panes start afresh. */
  generation: number;
  holds: Holds;
  hadExpired: boolean;
  dismissExpiry: () => void;
  reset: () => void;
}

function applySwitches(
  { sandbox: { network } }: Pane,
  { offline, feed }: Pick<Setup, 'offline' | 'feed'>,
): void {
  network.setOffline(offline === 'on');
  network.setFeedFault(feed === 'working' ? 'none' : feed);
}

/** A sandbox's feed ends with it, so a feed that drops is the moment to ask. */
function onExpiry({ sandbox, tab }: Pane, listener: () => void): void {
  const { feed } = tab.connection();
  feed.onStatus(() => {
    if (feed.status() === 'live') return;
    void outcomeOf(sandbox.server('getHealth', {})).then(
      ({ failure }) => failure?.code === 'sandbox_not_found' && listener(),
    );
  });
}

/** The panes that a person drives. They are always replaced together, to stay comparable. */
export function useFreePanes(implementations: Registration[], setup: Setup): FreePanes {
  const [generation, setGeneration] = useState(0);
  const [slots, setSlots] = useState<Slots>({});
  const [hadExpired, setHadExpired] = useState(false);
  const [holds] = useState(createHolds);
  const currentSetup = useEffectEvent(() => setup);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const replace = () => setGeneration(generation + 1);

    function start(pane: Pane): void {
      pane.sandbox.network.addFault(holds.fault(() => currentSetup().hold));
      pane.sandbox.network.addFault(createConditionsFault(() => currentSetup()));
      applySwitches(pane, currentSetup());
      pane.driver.open('/users');
      onExpiry(pane, () => {
        if (signal.aborted) return;
        setHadExpired(true);
        replace();
      });
    }

    // They open in any order, so each has its place beforehand.
    const inOrder = Object.fromEntries(implementations.map(({ id }) => [id, LOADING]));
    for (const implementation of implementations) {
      void openPane(implementation, { timings: DEFAULT_TIMINGS }, signal).then((slot) => {
        if (signal.aborted) return;
        if (slot.status === 'loaded') start(slot.data);
        setSlots((others) => ({ ...inOrder, ...others, [implementation.id]: slot }));
      });
    }
    // Leaving the page closed the sandboxes, and Back can bring the page back as it was.
    addEventListener('pageshow', ({ persisted }) => persisted && replace(), { signal });

    return () => {
      controller.abort();
      holds.releaseAll();
      setSlots({});
    };
  }, [implementations, generation, holds]);

  const { offline, feed, hold } = setup;
  useEffect(() => {
    for (const pane of openPanesOf(slots)) applySwitches(pane, { offline, feed });
  }, [slots, offline, feed]);

  useEffect(() => {
    if (hold === 'nothing') holds.releaseAll();
  }, [hold, holds]);

  function reset(): void {
    setHadExpired(false);
    setGeneration(generation + 1);
  }
  return { slots, generation, holds, hadExpired, dismissExpiry: () => setHadExpired(false), reset };
}
