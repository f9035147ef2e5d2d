import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { countRenders } from './plugins/count-renders.ts'; // Lab only
import { mockWorker } from './plugins/mock-worker.ts';
import { reloadOnStateEdit } from './plugins/reload-on-state-edit.ts';

// `changeOrigin` stays off, so that the API sees an Origin that matches the Host.
const api = {
  target: `http://127.0.0.1:${process.env.PORT || 3000}`,
  ws: true,
  changeOrigin: false,
};

const pathOf = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig(({ mode }) => ({
  plugins: [
    countRenders(), // Lab only
    react(),
    reloadOnStateEdit(),
    mode === 'mock' && mockWorker(),
  ],
  resolve: {
    alias: {
      '@': pathOf('src'),
      '@recipes': pathOf('../../recipes'),
      '@state-lab/races': pathOf('../../packages/races/src'), // Lab only
    },
  },
  server: { proxy: mode === 'mock' ? undefined : { '/api': api } },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // Vite never asks again for a stylesheet that failed, so code that is retried would come unstyled.
    cssCodeSplit: false,

    // Libraries mark modules "use client" for server rendering, which this app does not do.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
}));
