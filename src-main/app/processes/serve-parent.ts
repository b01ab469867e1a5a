import { serve, type TaskTable } from '../../workers/serve'
import { linkToParent } from './worker-link'

/** Runs in a utility process, where importing `electron` fails. */
export function serveParent(tasks: TaskTable): void {
  const { parentPort } = process
  const link = linkToParent(
    (envelope) => parentPort.postMessage(envelope),
    (message) => void work(message),
  )
  const work = serve(tasks, link.send)
  parentPort.on('message', ({ data }) => link.receive(data))
}
