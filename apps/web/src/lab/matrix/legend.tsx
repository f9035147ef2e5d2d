import type { ReactNode } from 'react';

export function Legend(): ReactNode {
  return (
    <p className="muted">
      <b>Pick a cell to watch it happen.</b> Each library is here as its docs teach it, and again
      hardened. A cell is <b>free</b> if the textbook version passes, and <b>needs a guard</b> if
      only the hardened one does.
    </p>
  );
}
