// The library. What this file exports is public, and must keep working in every later release.
export { InputError } from '@core/model/errors'
export { AbortError } from './api/abort-error'
export { openProject, readData } from './api/read'
export { render, save } from './api/render'
export { frontier, solve } from './api/solve'
export type { BoxMap, Data, Frontier, Input, Progress, Project } from './api/types'
export type { FrontierOptions, ReadOptions, RenderOptions, SaveOptions, SolveOptions } from './api/option-types'
