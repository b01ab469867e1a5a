import { join } from 'node:path'
import type { SolverTasks } from '../solver/steps/tasks'
import { Pool } from '../workers/pool'
import { spawnThreads } from '../workers/threads'

/** Lends worker threads, and a signal that the first Ctrl-C sets. A second one ends the process as usual. */
export async function withWorkers<Result>(
  jobs: number,
  work: (pool: Pool<SolverTasks>, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const pool = new Pool<SolverTasks>(spawnThreads(join(__dirname, 'thread.js')), jobs)
  const interruption = new AbortController()
  // npm and npx pass on a Ctrl-C that the terminal has already sent, so two that come together count as one.
  let first = Infinity
  const interrupt = () => {
    if (Date.now() - first > 1000) process.exit(130)
    first = Math.min(first, Date.now())
    interruption.abort()
  }
  process.on('SIGINT', interrupt)
  try {
    return await work(pool, interruption.signal)
  } finally {
    pool.close()
    if (!interruption.signal.aborted) process.off('SIGINT', interrupt)
  }
}
