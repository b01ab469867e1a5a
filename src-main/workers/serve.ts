import { toFailure } from '@core/model/errors'
import type { FromWorker, ToWorker } from '@core/protocol/worker'

/** What a worker can do, by name. Inputs, progress and results are plain data. */
export type TaskTable = Record<string, (input: never, report: (progress: unknown) => void, resident: never) => unknown>

/** The worker's side of a pool: gives the function to call with each message from it. */
export function serve(tasks: TaskTable, send: (message: FromWorker) => void): (message: ToWorker) => Promise<void> {
  let kept: unknown
  return async ({ task, input, resident }) => {
    kept = resident ?? kept
    try {
      send({
        type: 'done',
        value: await tasks[task](input as never, (value) => send({ type: 'progress', value }), kept as never),
      })
    } catch (error) {
      send({ type: 'failed', failure: toFailure(error) })
    }
  }
}
