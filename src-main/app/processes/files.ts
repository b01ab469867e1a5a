import { frameFor } from '@core/edit/frame'
import type { FrameCall } from '@core/protocol/bridge'
import { exportTasks } from '../../export/export'
import { importTasks } from '../../import/tasks'
import { storageTasks } from '../../storage/tasks'
import { serveParent } from './serve-parent'

const sizeFrame = ({ wish, ...basis }: FrameCall) => frameFor(basis, wish)

const fileTasks = { ...importTasks, ...exportTasks, ...storageTasks, sizeFrame }

export type FileTasks = typeof fileTasks

serveParent(fileTasks)
