import { solverTasks } from '@main/solver/steps/tasks'
import { Pool } from '@main/workers/pool'
import { serve } from '@main/workers/serve'

/** Workers in this thread. Messages are cloned as they are between processes. */
export const spawnInline =
  (tasks = solverTasks) =>
  (onMessage) => {
    let alive = true
    const handle = serve(tasks, (message) => alive && onMessage(structuredClone(message)))
    return {
      send: (message) => setImmediate(() => alive && handle(structuredClone(message))),
      kill: () => (alive = false),
    }
  }

export const inlinePool = (size = 1) => new Pool(spawnInline(), size)
