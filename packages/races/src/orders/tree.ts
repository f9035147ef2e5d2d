import type { Step } from './play.js';

/** The orders tried so far, by their common beginnings. */
interface Branch {
  next: Map<string, Branch>;
  isDone: boolean;
}

export interface OrderTree {
  /** Starts an order that has not been tried. Call `end` once it has been played. */
  explore: (pick: (untried: Step[]) => Step | undefined) => {
    choose: (possible: Step[]) => Step | undefined;
    end: () => void;
  };
  isDone: () => boolean;
}

const createBranch = (): Branch => ({ next: new Map(), isDone: false });

/** Which orders there are is only learnt by playing them, since an answer can cause more requests. */
export function createOrderTree(): OrderTree {
  const root = createBranch();
  return {
    isDone: () => root.isDone,
    explore(pick) {
      const path: Branch[] = [];
      let here = root;
      return {
        choose(possible) {
          const { next } = here;
          for (const { name } of possible) next.set(name, next.get(name) ?? createBranch());
          const step = pick(possible.filter(({ name }) => !next.get(name)?.isDone)) ?? possible[0];
          path.unshift(here);
          here = next.get(step?.name ?? '') ?? createBranch();
          return step;
        },
        end() {
          for (const branch of [here, ...path]) {
            branch.isDone = [...branch.next.values()].every(({ isDone }) => isDone);
          }
        },
      };
    },
  };
}

/** The same seed gives the same picks. */
export function seededPick(seed: number): <Item>(items: Item[]) => Item | undefined {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}
