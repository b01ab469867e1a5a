// The form of a cost that is linear in the centre of each region.
import { cellAt, type Cell } from '@core/model/grid'
import type { Region } from '../../milp/assignment'
import { Linear } from '../../milp/linear'
import { sumsOver } from '../../problem/part'
import type { Repair, Term } from '../term'

/** The mean row or column of a region, to first order: each cell pulls it towards its own line. */
export function linearCentre({ start, milp }: Repair, { item, open, takes }: Region, line: keyof Cell): Linear {
  const now = start.centres[item][line]
  const pulls = takes.map((take, at) =>
    take.times((cellAt(start.map, open[at])[line] - now) / start.regions[item].length),
  )
  const centre = Linear.sum(pulls)
  return centre.times(1, now - milp.atStart(centre))
}

/** `slopes` has, by item, the cost of moving its centre by one row and by one column. */
export const centreSlopeCost = (name: string, slopes: Cell[]): Term => ({
  name,
  cost: {
    of: ({ centres }) =>
      slopes.reduce((sum, { row, col }, item) => sum + row * centres[item].row + col * centres[item].col, 0),
    linear: (repair) =>
      Linear.sum(
        repair.regions.flatMap((region) =>
          (['row', 'col'] as const).map((line) => linearCentre(repair, region, line).times(slopes[region.item][line])),
        ),
      ),
  },
  load(kernel, part) {
    const [across, down] = [sumsOver(part, (item) => slopes[item].col), sumsOver(part, (item) => slopes[item].row)]
    kernel.call('addCentreSlope', {
      slopes: across.flatMap((slope, block) => [slope, down[block]]),
      mostGain: Infinity,
    })
  },
})
