import type { Fault } from '@state-lab/races';
import { createEmitter } from '@/client/emitter';
import type { Setup } from '../setup';

/** The same request in every pane that made it. One release lets them all go. */
export interface Held {
  id: number;
  label: string;
  release: () => void;
}

/** Requests that are held until a person releases them. */
export interface Holds {
  /** One for each pane. */
  fault: (mode: () => Setup['hold']) => Fault;
  list: () => Held[];
  subscribe: (onChange: () => void) => () => void;
  releaseAll: () => void;
}

interface Gate extends Held {
  opened: Promise<void>;
  /** The panes that have been through it, each known by its fault. */
  panes: Set<Fault>;
}

export function createHolds(): Holds {
  const changes = createEmitter();
  let gates: Gate[] = [];
  let lastId = 0;

  function addGate(label: string): Gate {
    let open: () => void;
    const gate: Gate = {
      id: ++lastId,
      label,
      panes: new Set(),
      opened: new Promise((resolve) => (open = resolve)),
      release() {
        open();
        gates = gates.filter((each) => each !== gate);
        changes.emit();
      },
    };
    gates = [...gates, gate];
    changes.emit();
    return gate;
  }

  return {
    fault(currentMode) {
      const fault: Fault = async ({ request: { label }, pass, holdUntil }) => {
        const mode = currentMode();
        if (mode === 'nothing') return pass();
        const gate =
          gates.find((each) => each.label === label && !each.panes.has(fault)) ?? addGate(label);
        gate.panes.add(fault);

        const answer = mode === 'answers' ? await pass() : undefined;
        await holdUntil(gate.opened);
        return answer ?? pass();
      };
      return fault;
    },
    list: () => gates,
    subscribe: changes.subscribe,
    releaseAll: () => gates.forEach(({ release }) => release()),
  };
}
