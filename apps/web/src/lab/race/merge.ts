import type { Happening } from './happening';

/** A browser's clock is coarse, so what shares a moment goes by cause and effect. */
const CAUSES = ['step', 'action', 'event', 'other', 'sent', 'arrived', 'server', 'ended', 'screen'];
const inOrder = (a: Happening, b: Happening): number =>
  a.at - b.at || CAUSES.indexOf(a.kind) - CAUSES.indexOf(b.kind);

/** Puts the requests' legs among the notes. Notes of one moment stay in the order that they were taken. */
export function merge(notes: Happening[], legs: Happening[]): Happening[] {
  const left = legs.toSorted(inOrder);
  const merged = notes
    .toSorted((a, b) => a.at - b.at)
    .flatMap((note) => {
      const before = left.findLastIndex((leg) => inOrder(leg, note) < 0) + 1;
      return [...left.splice(0, before), note];
    });
  return [...merged, ...left];
}
