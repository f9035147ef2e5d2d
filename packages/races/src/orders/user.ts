// The user takes the steps in their order, and is impatient. The calm run shows what each step
// does. Once a step has done as much, the rest of it is only a wait, and the user may go on.
import { now, sleep } from '../real-time.js';
import type { Move } from './moves.js';
import { inFull } from './race-steps.js';
import type { Attempt, Run } from './run.js';
import type { Scene } from './stage.js';

/** How long a `when` may take. Playwright's would wait for ever for an element that is missing. */
const WHEN_TIME = 1000;

export class User<Context> {
  readonly attempts: Attempt[] = [];
  #scene: Scene<Context>;
  #latest: Attempt | undefined;
  /** What the latest step did in the calm run. */
  #usual: Attempt | undefined;

  constructor(scene: Scene<Context>) {
    this.#scene = scene;
  }

  isBusy = (): boolean => this.#latest !== undefined && this.#latest.endedAt === undefined;

  hasStepsLeft = (): boolean =>
    this.attempts.length < this.#scene.test.steps.length && !this.#failure();

  /** A step that neither clicks nor types, such as one that calls a store, is known by its requests. */
  hasActed(): boolean {
    if (!this.#latest || !this.#usual) return false;
    if (this.isBusy()) this.#count(this.#latest);
    const { inputs, requests } = this.#usual;
    if (inputs.length === 0) return this.#latest.requests.length >= requests.length;
    return this.#controlsOf(this.#latest).length >= this.#controlsOf(this.#usual).length;
  }

  async nextMove(isEarly: boolean): Promise<Move | undefined> {
    const nth = this.attempts.length;
    if (this.isBusy() && !(isEarly && this.hasActed())) return { kind: 'wait', nth };
    const step = this.#scene.test.steps[nth];
    if (!step || this.#failure()) return undefined;
    const { when = () => true } = inFull(step);
    const isReady = (async () => when(this.#scene.context))().catch(() => false);
    if (await Promise.race([isReady, sleep(WHEN_TIME)])) return { kind: 'step', nth: nth + 1 };
    if (this.#latest) this.#latest.keepsNextBack ||= isEarly;
    return undefined;
  }

  start(): void {
    const { test, context, environment, learnt, sent, isHasty = false } = this.#scene;
    const step = test.steps[this.attempts.length];
    const attempt: Attempt = { beganAt: now(), inputs: [], requests: [], isEarly: isHasty };
    if (this.#latest) this.#latest.isLeft = this.isBusy();
    [this.#latest, this.#usual] = [attempt, learnt.calm?.[this.attempts.length]];
    this.attempts.push(attempt);
    environment.track(async () => {
      try {
        if (step) await inFull(step).run(context);
      } catch (error) {
        attempt.thrown = { error, wasTooSoon: isHasty || sent().some(({ endedAt }) => !endedAt) };
      }
      if (!attempt.isLeft) this.#count(attempt);
      attempt.endedAt = now();
    });
  }

  /** Takes note of the latest step, once it has had time to move. */
  async review(isEarly: boolean, isBlocked: boolean): Promise<void> {
    const attempt = this.#latest;
    if (!attempt) return;
    this.#count(attempt);
    attempt.isEarly ||= isEarly;
    if (!attempt.isEarly || this.hasActed() || (this.isBusy() && !isBlocked)) return;
    const used = this.#controlsOf(attempt);
    const control = this.#controlsOf(this.#usual).find((each, index) => each !== used[index]);
    if (control) attempt.stuckAt ??= { control, isOffered: await this.#scene.page.offers(control) };
  }

  isImpossible(): boolean {
    const { thrown, isEarly, stuckAt } = this.#latest ?? {};
    if (!this.#usual || this.isBusy() || this.hasActed()) return false;
    return thrown ? isEarly === true || thrown.wasTooSoon : stuckAt !== undefined;
  }

  whyStopped(): Run['stopped'] {
    const [nth, failure] = [this.attempts.length, this.#failure()];
    if (this.isBusy()) return { nth, error: new Error('It never ended.') };
    if (!this.hasStepsLeft()) return failure && { nth, error: failure.error };
    return { nth: nth + 1, error: new Error('Its `when` never came true.') };
  }

  /** An assertion about an answer that is still to come does not count. */
  #failure(): Attempt['thrown'] {
    return this.#latest?.thrown?.wasTooSoon && this.hasActed() ? undefined : this.#latest?.thrown;
  }

  /** Made-up text differs in length from run to run, so only the last control's uses are counted. */
  #controlsOf(attempt: Attempt | undefined): string[] {
    const last = this.#usual?.inputs.at(-1)?.control;
    const controls = attempt?.inputs.map(({ control }) => control) ?? [];
    return controls.filter((each, index) => each === last || each !== controls[index + 1]);
  }

  #count(attempt: Attempt): void {
    attempt.inputs = this.#scene.page.inputs.filter(({ at }) => at >= attempt.beganAt);
    attempt.requests = this.#scene.sent().filter(({ sentAt }) => sentAt >= attempt.beganAt);
  }
}
