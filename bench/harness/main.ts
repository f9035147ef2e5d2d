// The web app with a reference implementation added or, at /harness, a blank page for scripts.
import { DEFAULT_TIMINGS } from '@/client/timings';
import { implementations } from '@/dashboard/implementations';
import { findScenario, scenarios } from '@/scenarios/all-scenarios';
import { takeJourney } from './journey';
import { takeLongWalk } from './long-walk';
import { openStage } from './open-stage';

const measured = [...implementations];

implementations.push({
  id: 'local',
  name: 'Local state',
  summary: '',
  colour: 'gray',
  load: () => import('./local'),
});

const harness = {
  implementations: () => measured.map(({ id, name }) => ({ id, name })),

  scenarioIds: () => scenarios.map(({ id }) => id),

  async passes(id: string, scenarioId: string): Promise<boolean> {
    const scenario = findScenario(scenarioId);
    if (!scenario) throw new Error(`There is no scenario "${scenarioId}".`);
    const stage = await openStage(id);
    try {
      for (const step of scenario.steps(stage.driver)) await stage.run(step);
      return true;
    } catch {
      return false;
    } finally {
      await stage.close();
    }
  },

  async journey(id: string) {
    let renders = 0;
    const stage = await openStage(id, { timings: DEFAULT_TIMINGS, onRender: () => (renders += 1) });
    await takeJourney(stage.driver).finally(stage.close);
    return { ...stage.sandbox.network.log.totals(), renders };
  },
};

declare global {
  interface Window {
    harness: typeof harness;
  }
}

window.harness = harness;

const search = new URLSearchParams(location.search);
if (location.pathname !== '/harness') void import('@/app/main');
else if (search.has('walks')) {
  void takeLongWalk(Number(search.get('walks')), Number(search.get('seed')));
}
