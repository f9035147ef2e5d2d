import type { BrowserContext, Frame, Page } from 'playwright-core';
import { isOffered, listenForInputs, nameControl, type Input, type WatchedPage } from './inputs.js';
import { now } from './real-time.js';

const ADDRESS_BAR = 'the address bar';

const framesOf = (target: Page | BrowserContext): Frame[] =>
  ('pages' in target ? target.pages() : [target]).flatMap((page) => page.frames());

export async function runInEveryPage(target: Page | BrowserContext, script: string): Promise<void> {
  await target.addInitScript(script);
  // A frame that is on its way elsewhere gets the script there.
  await Promise.allSettled(framesOf(target).map((frame) => frame.evaluate(script)));
}

/** Has Playwright's pages report what the user does in them. */
export async function watchPages(target: Page | BrowserContext): Promise<WatchedPage> {
  const inputs: Input[] = [];
  // Playwright refuses a name twice, and a page may be given a second network.
  const report = `__racesInput${Math.random().toString(36).slice(2)}`;
  await target.exposeFunction(report, (control: string) => inputs.push({ control, at: now() }));
  // A step that reloads or goes elsewhere has not done all that it does until then.
  ('pages' in target ? target : target.context()).on('request', (request) => {
    if (request.isNavigationRequest()) inputs.push({ control: ADDRESS_BAR, at: now() });
  });
  const name = String(nameControl);
  await runInEveryPage(target, `void (${String(listenForInputs)})(${name}, ${report})`);

  async function offers(control: string): Promise<boolean> {
    const script = `(${String(isOffered)})(${name}, ${JSON.stringify(control)})`;
    const answers = framesOf(target).map((frame) => frame.evaluate(script).catch(() => false));
    return control === ADDRESS_BAR || (await Promise.all(answers)).includes(true);
  }
  return { inputs, offers };
}
