import { expect, test } from 'vitest'
import { indexOf } from '@core/model/grid'
import { largestPiece, outlineWithout } from '@core/model/pieces'
import { gridOf } from '@core/model/rasterise'
import { Random } from '@main/solver/problem/random'
import { solve } from '@main/solver/solve'
import { drawnPins } from '../../support/drawn-pins'
import { pinsFrom, randomDataset, randomOutline, requestOf } from '../../support/generate'
import { inlinePool } from '../../support/inline-pool'
import { faultsOf, metricsByDefinition } from '../../support/reference'

const run = (dataset, settings, more) => solve(requestOf(dataset, settings, more), inlinePool())

test('random outlines are filled, with shares of the cells inside, and with pins too', async () => {
  for (let seed = 0; seed < 16; seed++) {
    const random = new Random(seed)
    const dataset = randomDataset(random, 8 + random.below(8))
    const grid = { rows: 16 + random.below(8), cols: 16 + random.below(8) }
    const shape = [{ kind: 'circle' }, { kind: 'hemicycle' }][seed % 8] ?? randomOutline(random, 0.4)
    const outline = largestPiece(gridOf(grid, shape))
    const { inside } = outline.grid
    const { map, metrics } = await run(dataset, { grid, seed }, { outline })
    expect(faultsOf(map, dataset.labels, { inside }), `seed ${seed}`).toEqual([])
    expect(metricsByDefinition(dataset, map).areaError, `seed ${seed}`).toBeLessThanOrEqual(
      metrics.areaFloor + 0.0025 + 1e-9,
    )
    const pins = pinsFrom(random, map, dataset.labels)
    const pinned = await run(dataset, { grid, seed: seed + 100, effort: 0.005 }, { outline, pins })
    expect(faultsOf(pinned.map, dataset.labels, { inside, pins }), `seed ${seed}`).toEqual([])
  }
})

test('a comb needs a region for each tooth; with fewer, the cells at fault are named and the rest can be filled', async () => {
  const { grid } = drawnPins('.#.#.#. .#.#.#. ....... .......')
  const outline = { kind: 'painted', grid }
  const [four, two] = [4, 2].map((n) => randomDataset(new Random(1), n))
  expect(faultsOf((await run(four, { grid }, { outline })).map, four.labels, grid)).toEqual([])

  const { message, fault } = await run(two, { grid }, { outline }).catch((error) => error)
  expect(message).toMatch(/2 box-connected regions.*could not be filled, at \(row/)
  expect(fault.outline).toBe(true)
  const trimmed = outlineWithout(
    grid,
    fault.cells.map((cell) => indexOf(grid, cell)),
  )
  expect(faultsOf((await run(two, { grid }, { outline: trimmed })).map, two.labels, trimmed.grid)).toEqual([])
})
