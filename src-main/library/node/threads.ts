import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import type { SolverTasks } from '../../solver/steps/tasks'
import { Pool } from '../../workers/pool'
import { spawnThreads } from '../../workers/threads'

export interface ThreadSettings {
  /** The process does nothing but this one job, so its threads may change V8's flags, which hold for all of it. */
  ownsProcess: boolean
}

/** More workers than this seldom have work, and each holds its own copy of the data. */
const MOST_DEFAULT_JOBS = 8
/** Any more start when there is work for them. */
const MOST_STARTED_AHEAD = 8

/** The calls that are under way share a pool of each size, so that a hundred at once do not start hundreds of threads. */
const shared = new Map<number, { pool: Pool<SolverTasks>; borrowers: number }>()

/**
 * Lends a pool whose threads start at once, so that they are ready when the data has been read. They end with the last
 * borrower's work, and so never keep the process alive.
 */
export async function withThreads<Result>(
  { jobs, ownsProcess = false }: { jobs?: number } & Partial<ThreadSettings>,
  work: (pool: Pool<SolverTasks>) => Promise<Result>,
): Promise<Result> {
  const size = jobs ?? Math.min(MOST_DEFAULT_JOBS, availableParallelism())
  const spawn = spawnThreads(join(__dirname, 'thread.js'), { ownsProcess } satisfies ThreadSettings)
  const loan = shared.get(size) ?? { pool: new Pool<SolverTasks>(spawn, size), borrowers: 0 }
  shared.set(size, loan)
  loan.borrowers++
  try {
    loan.pool.warm(MOST_STARTED_AHEAD)
    return await work(loan.pool)
  } finally {
    if (!--loan.borrowers) {
      shared.delete(size)
      loan.pool.close()
    }
  }
}
