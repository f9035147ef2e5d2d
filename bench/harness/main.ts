// The web app with a reference implementation added or, at /harness, a blank page for scripts.
import { DEFAULT_TIMINGS } from '@/client/timings';
import { implementations, libraries } from '@/dashboard/implementations';
import type { Runs } from '@/lab/matrix/matrix';
import { takeJourney } from './journey';
import { takeLongWalk } from './long-walk';
import { openStage } from './open-stage';

implementations.push({
  id: 'local',
  name: 'Local state',
  summary: '',
  colour: 'gray',
  load: () => import('./local'),
});

const harness = {
  implementations: () =>
    libraries.flatMap(({ members }) =>
      members.map(({ id, name, textbookOf }) => ({ id, name, textbookOf })),
    ),

  // The other measurements are not to load the scenarios or the lab's source files.
  playAll: async (id: string) => (await import('./play-all')).playAll(id),
  buildMatrix: async (runs: Runs) => (await import('@/lab/matrix/build-matrix')).buildMatrix(runs),

  async journey(id: string) {
    let renders = 0;
    const stage = await openStage(id, { timings: DEFAULT_TIMINGS, onRender: () => (renders += 1) });
    await takeJourney(stage.driver).finally(stage.close);
    return { ...stage.sandbox.network.totals(), renders };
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
  void takeLongWalk(Number(search.get('walks')), Number(search.get('seed')), search.get('only'));
}
