import { parentPort } from 'node:worker_threads'
import { solverTasks } from '../solver/steps/tasks'
import { serve } from '../workers/serve'

const port = parentPort!
port.on(
  'message',
  serve(solverTasks, (message) => port.postMessage(message)),
)
