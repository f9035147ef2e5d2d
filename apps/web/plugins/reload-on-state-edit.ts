import type { Plugin } from 'vite';

const STATE_CODE = /\/(recipes|src\/(implementations|features|sync|state|client))\/.*\.tsx?$/;

/**
 * Hot reloading keeps a component's state, and with it a store or a cache that the old code made.
 * So an edit to state code reloads the page. Views and styles are still swapped in place.
 */
export function reloadOnStateEdit(): Plugin {
  return {
    name: 'reload-on-state-edit',
    hotUpdate({ file, modules }) {
      if (!STATE_CODE.test(file) || modules.length === 0) return undefined;
      this.environment.hot.send({ type: 'full-reload' });
      return [];
    },
  };
}
