import { defineConfig } from 'vite';

// Bundles the API with the shared package. Other dependencies stay in node_modules.
export default defineConfig({
  build: { ssr: 'src/main.ts', outDir: '../../dist/server', emptyOutDir: true, target: 'node20' },
});
