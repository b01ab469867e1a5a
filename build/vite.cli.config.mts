import { defineConfig } from 'vite'
import { EXTERNAL, INLINED_DATA, LICENCE_LIST, NODE_TARGET, ROOT } from './shared.mjs'

export default defineConfig({
  root: ROOT,
  logLevel: 'warn',
  publicDir: false,
  resolve: { tsconfigPaths: true, alias: INLINED_DATA },
  ssr: { noExternal: true, external: EXTERNAL },
  build: {
    ssr: true,
    target: NODE_TARGET,
    outDir: 'dist',
    license: LICENCE_LIST,
    rolldownOptions: {
      // One CommonJS build serves `import` and `require` alike, so a program never holds two copies of the library.
      input: {
        boxmap: 'src-main/cli/main.ts',
        index: 'src-main/library/index.ts',
        thread: 'src-main/library/node/thread.ts',
      },
      output: {
        format: 'cjs',
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
        postBanner: ({ name }) => (name === 'boxmap' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
})
