import { useEffect, useState } from 'react';
import { stopTogether } from '@/client/emitter';
import { contentOf } from '@/scenarios/driver/content';
import { EVERY_CHANGE } from '@/scenarios/driver/dom';
import { shorten } from '../shorten';
import type { Pane } from './pane';

export interface Difference {
  mine: string;
  theirs: string;
  /** The name of the pane that it was compared with. */
  other: string;
}

/** Longer than any delay after which a pane acts by itself. */
const REST = 600;
const MAX_LENGTH = 110;

const quote = (line = 'nothing'): string => shorten(line, MAX_LENGTH);

/** Compares each pane with the content that most of them have, at the first line that differs. */
function compare(panes: Pane[]): Map<Pane, Difference> {
  const contents = panes.map((pane) => ({ pane, lines: contentOf(pane.element) }));
  const votesFor = (lines: string[]) =>
    contents.filter((each) => each.lines.join() === lines.join()).length;
  const [usual] = contents.toSorted((a, b) => votesFor(b.lines) - votesFor(a.lines));
  const differences = new Map<Pane, Difference>();

  for (const { pane, lines } of contents) {
    if (!usual || lines.join() === usual.lines.join()) continue;
    const longer = lines.length > usual.lines.length ? lines : usual.lines;
    const index = longer.findIndex((_, at) => lines[at] !== usual.lines[at]);
    differences.set(pane, {
      mine: quote(lines[index]),
      theirs: quote(usual.lines[index]),
      other: usual.pane.implementation.name,
    });
  }
  return differences;
}

/** The panes that have come to rest on different content. A flag stays until the next rest. */
export function useDifferences(panes: Pane[]): Map<Pane, Difference> {
  const [differences, setDifferences] = useState(new Map<Pane, Difference>());

  useEffect(() => {
    const networks = panes.map(({ sandbox }) => sandbox.network);
    let timer: ReturnType<typeof setTimeout> | undefined;

    function restart(): void {
      clearTimeout(timer);
      const isWaiting = networks.some((network) =>
        network.requests().some(({ endedAt }) => endedAt === undefined),
      );
      if (!isWaiting) timer = setTimeout(() => setDifferences(compare(panes)), REST);
    }

    const observer = new MutationObserver(restart);
    for (const { element } of panes) observer.observe(element, EVERY_CHANGE);
    const unsubscribe = stopTogether(networks.map((network) => network.subscribe(restart)));
    restart();

    return () => {
      clearTimeout(timer);
      observer.disconnect();
      unsubscribe();
    };
  }, [panes]);

  return differences;
}
