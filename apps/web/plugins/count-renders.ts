import type { Plugin } from 'vite';

const VIEW = /function (\w+View)\([^]*?\): ReactNode \{/g;

/**
 * Makes each component in ui/ that is named `…View` report its renders, for the lab, its tests and
 * the benchmark. `<Profiler>` cannot name the view, and is silent in a production build.
 */
export const countRenders = (): Plugin => ({
  name: 'count-renders',
  enforce: 'pre',
  transform: {
    filter: { id: /\/src\/ui\/.*\.tsx$/, code: /function \w+View\(/ },
    handler: (code) => ({
      code: `${code.replace(VIEW, "$& useRenderCount('$1', arguments[0]);")}
        import { useRenderCount } from '@/scenarios/driver/render-count';`,
      // No line has moved.
      map: null,
    }),
  },
});
