import { build } from 'vite'
import { buildKernels } from '../../build/kernels.mjs'

/** Builds the command line once, so that any test can run dist/boxmap.js. */
export async function setup() {
  buildKernels()
  await build({ configFile: 'build/vite.cli.config.mts' })
}
