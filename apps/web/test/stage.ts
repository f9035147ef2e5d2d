import { onTestFinished } from 'vitest';
import { createStage } from '@/scenarios/driver/stage';

/** A dashboard on a mock sandbox, driven as in a browser: by real events, without `act`. */
export async function openStage(implementation, options = {}) {
  const actEnvironment = globalThis.IS_REACT_ACT_ENVIRONMENT;
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  const container = document.body.appendChild(document.createElement('div'));
  const stage = await createStage({ implementation, container, ...options });

  async function close() {
    await stage.close();
    container.remove();
    globalThis.IS_REACT_ACT_ENVIRONMENT = actEnvironment;
  }
  return { ...stage, close };
}

/** The same, closed when the test ends. */
export async function stageFor(implementation, options = {}) {
  const stage = await openStage(implementation, options);
  onTestFinished(stage.close);
  return stage;
}
