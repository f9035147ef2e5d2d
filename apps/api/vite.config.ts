import { defineConfig } from 'vite';

// Bundles the API with the shared package. Its other dependencies are listed in the root
// package.json, which is the package that people install, and stay in node_modules.
export default defineConfig({
  build: { ssr: 'src/main.ts', outDir: '../../dist/server', emptyOutDir: true, target: 'node20' },
});
