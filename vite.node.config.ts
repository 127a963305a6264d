import { readdirSync } from 'node:fs';
import { defineConfig } from 'vite';
import { places } from './scripts/vite/places.ts';

const threads = readdirSync('src/cli')
  .filter((file) => /(worker|thread)\.ts$/.test(file))
  .map((file) => [file.slice(0, -'.ts'.length), `src/cli/${file}`]);

/** The command line and the library. Every file lands in one folder, so relative URLs hold in any chunk. */
export default defineConfig({
  publicDir: false,
  plugins: [places()],
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: {
      input: { antsee: 'src/cli/main.ts', index: 'src/index.ts', ...Object.fromEntries(threads) },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
