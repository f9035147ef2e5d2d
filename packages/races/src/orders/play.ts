import { TICK } from '../log.js';
import type { Network } from '../network.js';
import { now, sleep } from '../real-time.js';
import { listRequests, routeOf } from '../request.js';
import type { Chooser } from './departures.js';
import { holdBothLegs, type Gates } from './gates.js';
import type { Run } from './run.js';
import type { Manner, OpenApp, Stage } from './stage.js';
import { LEAVE_OUT_POLLS, takeSteps } from './take-steps.js';

/** The run that has each network. A test that times out leaves its search going. */
const running = new WeakMap<Network['internals'], Chooser>();

export function endRunOn({ internals }: Network): void {
  if (running.delete(internals)) internals.dropRules();
}

/** Runs the test once, and has its end judged. */
export async function play<Context, Verdict>(
  stage: Stage<Context>,
  chooser: Chooser,
  manner: Manner,
  judge: (run: Run, app: OpenApp<Context>) => Verdict | Promise<Verdict>,
): Promise<Run & Verdict> {
  const { network, test, matches, environment, learnt } = stage;
  running.set(network.internals, chooser);
  const hasNetwork = () => running.get(network.internals) === chooser;
  let gates: Gates | undefined;
  let app: OpenApp<Context> | undefined;
  // Inside `act`, React would keep back the very render that a step is waiting for.
  const wrapper = () => (environment.running.size > 0 ? undefined : stage.wrap);
  const watched = () =>
    network.requests((each) => !learnt.polls.has(routeOf(each)) || matches(each));

  async function tick(milliseconds = TICK): Promise<void> {
    await sleep(milliseconds);
    if (!hasNetwork()) throw new Error('Another search has taken over the network.');
  }

  async function rest(): Promise<void> {
    const began = now();
    for (let quietFor = 0; quietFor <= network.internals.quietTime;) {
      const [before, wasBusy] = [watched(), gates?.isBusy()];
      await tick();
      const active = watched().filter((each) => each.state === 'pending' || !before.includes(each));
      quietFor = wasBusy || active.length > 0 ? 0 : quietFor + TICK;
      if (quietFor > 0 || now() - began <= network.timeout) continue;
      if (wasBusy || active.some(matches)) {
        throw new Error(
          `The network did not come to rest within ${network.timeout} ms. ${listRequests(active)}\n${LEAVE_OUT_POLLS} If it is only slow, raise the network's \`timeout\`.`,
        );
      }
      for (const poll of active) learnt.polls.add(routeOf(poll));
    }
  }

  async function settle(event?: () => void): Promise<void> {
    const wrap = wrapper();
    if (!wrap) return (event?.(), rest());
    await wrap(() => (event?.(), rest()));
    // What the wrapper flushed as it ended may have sent more.
    await wrap(rest);
  }

  async function until(isTrue: () => unknown, milliseconds: number): Promise<boolean> {
    for (const began = now(); !(await isTrue());) {
      if (now() - began >= milliseconds) return false;
      await (wrapper()?.(() => tick(5 * TICK)) ?? tick());
    }
    return true;
  }

  try {
    network.internals.dropRules();
    network.internals.clearLog();
    await rest();
    // With no `setUp`, the context is `void`.
    app = { settle, until, context: (await test.setUp?.()) as Context };
    await settle();
    gates = holdBothLegs(network, matches);
    const run = await takeSteps({ ...stage, ...manner, ...app, ...gates }, chooser);
    return { ...run, ...(await judge(run, app)) };
  } finally {
    gates?.open();
    if (app && hasNetwork()) {
      network.internals.dropRules();
      await test.tearDown?.(app.context);
      // If the network will not rest, the error that is on its way says so.
      await settle().catch(() => {});
    }
    if (hasNetwork()) endRunOn(network);
  }
}
