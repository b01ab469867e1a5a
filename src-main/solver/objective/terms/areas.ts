import { areaError } from '@core/measure/area'
import { sharesOf } from '@core/model/dataset'
import { Linear } from '../../milp/linear'
import type { Problem } from '../../problem/problem'
import type { MapView } from '../map-view'
import { amountPast, oncePerRepair, type Repair, type TermMaker } from '../term'

function linearSizes({ start, regions }: Repair): Linear[] {
  const sizes = start.regions.map((region) => new Linear(region.length))
  for (const { item, size } of regions) sizes[item] = size
  return sizes
}

/** Σ |cells − share|, in cells. */
const linearError = ({ targets }: Problem, repair: Repair) =>
  Linear.sum(
    linearSizes(repair).map((size, item) => {
      const target = targets[item]
      if (size.isConstant) return new Linear(Math.abs(size.constant - target))
      // Sizes are whole, so the chord between the two nearest is a valid bound. Without it, the relaxation has no error.
      const [below, fraction] = [Math.floor(target), target % 1]
      const chord = size.times(1 - 2 * fraction, fraction - below * (1 - 2 * fraction))
      return repair.milp.ceiling([size.times(1, -target), size.times(-1, target), chord])
    }),
  )

/**
 * The area error, which the α-model bounds and the β-model minimises, and each item's least and most cells. Its limit
 * is in cells. It has no kernel: a layout gives exact areas, and the annealer has springs of its own.
 */
export const areas: TermMaker<'areas'> = (problem) => {
  const { dataset, cellCount, goal } = problem
  const { model, bound, minCells, maxCells } = goal
  const isBounded = model === 'alpha' && bound < Infinity
  const error = oncePerRepair((repair) => linearError(problem, repair))
  const errorOf = ({ regions }: MapView) =>
    areaError(
      regions.map((region) => region.length),
      sharesOf(dataset),
      cellCount,
    )
  return {
    name: 'areas',
    leadsBetaModel: true,
    cost: model === 'beta' ? { of: errorOf, linear: (repair) => error(repair).times(1 / cellCount) } : undefined,
    limit: {
      rank: 'boundExcess',
      of: (view) =>
        view.regions.reduce(
          (sum, { length }, item) => sum + amountPast(length, maxCells[item]) + amountPast(minCells[item], length),
          isBounded ? amountPast(errorOf(view), bound) * cellCount : 0,
        ),
      linear(repair) {
        const { milp } = repair
        const excess = isBounded ? milp.positivePart(error(repair).times(1, -bound * cellCount)).times(1) : new Linear()
        linearSizes(repair).forEach((size, item) => {
          excess.add(milp.positivePart(size.times(1, -maxCells[item])))
          if (minCells[item] > 1) excess.add(milp.positivePart(size.times(-1, minCells[item])))
        })
        return excess
      },
    },
  }
}
