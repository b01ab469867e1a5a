import { areaFloor } from '../measure/area'
import { sharesOf, type Dataset } from '../model/dataset'
import { InputError } from '../model/errors'
import { checkGridSize, describeGrid, divides, insideCount, type GridSize } from '../model/grid'
import type { Outline } from '../model/outline'
import { coarsenGrid, gridOf } from '../model/rasterise'
import type { Stage } from '../model/schedule'
import { count } from '../text/words'

export interface ScheduleContext {
  dataset: Pick<Dataset, 'weights'>
  /** The final grid. */
  grid: GridSize
  outline: Outline | null
}

export interface ScheduleProblem {
  /** The index of the stage at fault. */
  stage: number
  field: keyof Stage
  message: string
}

const isWhole = (value: number, least: number) => Number.isSafeInteger(value) && value >= least

export function roomProblem(itemCount: number, cellCount: number, size: GridSize): string | null {
  if (itemCount <= cellCount) return null
  const where = cellCount < size.rows * size.cols ? 'inside the outline on' : 'of'
  return (
    `${count(itemCount, 'item')} do not fit in the ${count(cellCount, 'cell')} ${where} a ${describeGrid(size)} grid. ` +
    'Each item needs a cell: choose a larger grid.'
  )
}

export function alphaProblem(alpha: number, floor: number, size: GridSize): string | null {
  if (alpha >= floor - 1e-12) return null
  return (
    `α = ${alpha} is below the area floor of ${Math.ceil(floor * 1e6) / 1e6}, the least area error that whole cells ` +
    `allow on a ${describeGrid(size)} grid. Raise α or choose a finer grid.`
  )
}

/** Annealing evens out the areas of a map that was stretched from any coarser grid. The MILPs embed theirs exactly. */
const leadsTo = ({ kind, grid }: Stage, next: GridSize) =>
  divides(grid, next) || ((kind === 'layout' || kind === 'anneal') && grid.rows <= next.rows && grid.cols <= next.cols)

function gridProblem(stage: Stage, before: Stage | undefined, final: GridSize): string | null {
  const size = stage.grid
  try {
    checkGridSize(size)
  } catch (error) {
    if (error instanceof InputError) return error.message
    throw error
  }
  if (before && !leadsTo(before, size))
    return `The previous stage's grid, ${describeGrid(before.grid)}, does not divide ${describeGrid(size)}.`
  return leadsTo(stage, final) ? null : `${describeGrid(size)} does not divide the final grid, ${describeGrid(final)}.`
}

/** All that is wrong with a schedule; nothing, if it can run. */
export function scheduleProblems(stages: Stage[], { dataset, grid, outline }: ScheduleContext): ScheduleProblem[] {
  if (!stages.length) return [{ stage: 0, field: 'kind', message: 'A schedule needs a stage.' }]
  const finalGrid = gridOf(grid, outline)
  return stages.flatMap(({ kind, grid: size, iterations, mu, budget, model, bound }, stage) => {
    const found: ScheduleProblem[] = []
    const note = (field: keyof Stage, message: string | null) => message && found.push({ stage, field, message })
    const makesMap = kind === 'layout' || kind === 'seed'
    if (stage === 0 && !makesMap) note('kind', 'The first stage must make a map: a layout search or a seeded start.')
    if (stage > 0 && makesMap) note('kind', 'Only the first stage can make a new map.')
    if (!isWhole(iterations, 0)) note('iterations', 'Iterations must be a whole number, 0 or more.')
    if (!isWhole(mu, 1)) note('mu', 'μ must be a whole number, 1 or more.')
    if (!isWhole(budget, 1)) note('budget', 'The budget must be a whole number of nodes, 1 or more.')
    if (bound && !(Number.isFinite(bound.value) && bound.value >= 0))
      note('bound', `${model === 'alpha' ? 'α' : 'β'} must be a number, 0 or more.`)
    else if (bound?.relative && stage === 0) note('bound', 'The first stage has no previous stage to take a factor of.')
    if (note('grid', gridProblem(stages[stage], stages[stage - 1], grid))) return found
    const cellCount = insideCount(coarsenGrid(finalGrid, size))
    if (note('grid', roomProblem(dataset.weights.length, cellCount, size))) return found
    if (model === 'alpha' && bound && !bound.relative && bound.value >= 0)
      note('bound', alphaProblem(bound.value, areaFloor(sharesOf(dataset), cellCount), size))
    return found
  })
}
