import { solverTasks } from '../../solver/steps/tasks'
import { serveParent } from './serve-parent'

serveParent(solverTasks)
