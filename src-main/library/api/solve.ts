import { without } from '@core/model/setting'
import { checkPictureSize, OUTPUT_OPTIONS } from '@core/options/output-options'
import { FRONTIER_OPTIONS, SOLVE_OPTIONS } from '@core/options/solve-options'
import { importChoices } from '../flow/load-data'
import { loadProject } from '../flow/load-project'
import { withOutputOptions } from '../flow/look'
import { prepareSolve, solveProject, type PeriodProgress } from '../flow/solve-project'
import { traceProject } from '../flow/trace-project'
import type { FrontierOptions, SolveOptions } from './option-types'
import { READING_OPTIONS, readOptions } from './options'
import { frontierResult, mapResult } from './results'
import { fractionOf, running } from './running'
import { sourcesOf } from './sources'
import type { BoxMap, Frontier, Input } from './types'
import { inLibraryWords } from './wording'

const OF_SOLVE = { ...READING_OPTIONS, ...SOLVE_OPTIONS, ...without(OUTPUT_OPTIONS, 'eachStage') }
const OF_FRONTIER = { ...READING_OPTIONS, ...FRONTIER_OPTIONS }

/** Makes the map that `boxmap solve` makes of the same data and options. Options of style stay with the result. */
export function solve(data: Input, options?: SolveOptions): Promise<BoxMap> {
  return inLibraryWords(() => {
    const given = readOptions(OF_SOLVE, options, ['signal', 'onProgress'])
    checkPictureSize({ ...given, style: undefined })
    const inputs = { ...given, ...sourcesOf(data, importChoices(given)) }
    return running(given, async (work) => {
      const onProgress = (progress: PeriodProgress) => {
        const { done, periodCount, stageName, period } = progress
        work.onProgress({ fraction: fractionOf(progress, done, periodCount), stage: stageName, period })
      }
      const solved = await solveProject(await prepareSolve(inputs), inputs, { ...work, onProgress })
      const { project, notices } = await withOutputOptions(solved.project, inputs)
      return mapResult({ project, onePeriod: given.period !== undefined }, [...notices, ...solved.notices])
    })
  })
}

/** Traces area error against distance error, as `boxmap frontier` does. */
export function frontier(data: Input, options?: FrontierOptions): Promise<Frontier> {
  return inLibraryWords(() => {
    const given = readOptions(OF_FRONTIER, options, ['signal', 'onProgress'])
    const inputs = { ...given, ...sourcesOf(data, importChoices(given)) }
    return running(given, async (work) => {
      const traced = await traceProject(await loadProject(inputs), inputs, {
        ...work,
        onProgress(progress) {
          const { point, pointCount, stageName } = progress
          work.onProgress({ fraction: fractionOf(progress, point, pointCount), stage: stageName, period: null })
        },
      })
      return frontierResult(traced)
    })
  })
}
