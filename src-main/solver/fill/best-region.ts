import type { Bounds } from '@core/model/hull'

/** A region as one run of columns, inclusive, in each of some consecutive rows. */
export type Runs = { row: number; left: number; right: number }[]

// Going down a box-connected region, each side first moves outwards and then inwards. A state is a row's run together
// with a phase, whose bits tell which sides have turned inwards.
const LEFT_TURNED = 1
const RIGHT_TURNED = 2
const PHASES = 4

/** Past this many states, only some rows' tables are kept, and the others are worked out again on the way back. */
const MOST_STATES = 1 << 21

/** Fills `next` with the best total of a region that ends in each state of a row, given the row above. */
function advance(above: Float64Array, next: Float64Array, gains: Float64Array, scratch: Float64Array): void {
  const width = gains.length
  // before[col] sums the gains left of col; a run from `left` may reach as far as clear[left], exclusive.
  const before = new Float64Array(width + 1)
  const clear = new Int32Array(width + 1).fill(width)
  for (let col = 0; col < width; col++) before[col + 1] = before[col] + (gains[col] > -Infinity ? gains[col] : 0)
  for (let col = width - 1; col >= 0; col--) clear[col] = gains[col] > -Infinity ? clear[col + 1] : col
  const down = width * PHASES
  const cross = scratch.fill(-Infinity)

  // The left side moves outwards or stays: the run above starts at `left` or later. `cross` holds bests over those.
  for (let left = width - 1; left >= 0; left--) {
    let inner = 0
    for (let right = left, at = (left * width + left) * PHASES; right < width; right++, at += PHASES) {
      if (above[at] > inner) inner = above[at]
      if (cross[right] > inner) inner = cross[right]
      cross[right] = inner
      next[at] = inner + before[right + 1] - before[left]
    }
    let longer = -Infinity
    for (let right = width - 1, at = (left + 1) * down - PHASES; right >= left; right--, at -= PHASES) {
      if (above[at] > longer) longer = above[at]
      if (above[at + RIGHT_TURNED] > longer) longer = above[at + RIGHT_TURNED]
      if (longer > cross[width + right]) cross[width + right] = longer
      next[at + RIGHT_TURNED] = cross[width + right] + before[right + 1] - before[left]
    }
  }

  // The left side moves inwards or stays: the run above starts at `left` or earlier.
  cross.fill(-Infinity)
  for (let left = 0; left < width; left++) {
    let shorter = -Infinity
    for (let right = left, at = (left * width + left) * PHASES; right < width; right++, at += PHASES) {
      if (above[at] > cross[right]) cross[right] = above[at]
      if (above[at + LEFT_TURNED] > cross[right]) cross[right] = above[at + LEFT_TURNED]
      if (cross[right] > shorter) shorter = cross[right]
      next[at + LEFT_TURNED] = shorter + before[right + 1] - before[left]
    }
    let outer = -Infinity
    for (let right = width - 1, at = (left + 1) * down - PHASES; right >= left; right--, at -= PHASES) {
      for (let phase = 0; phase < PHASES; phase++) if (above[at + phase] > outer) outer = above[at + phase]
      if (cross[width + right] > outer) outer = cross[width + right]
      cross[width + right] = outer
      next[at + LEFT_TURNED + RIGHT_TURNED] = outer + before[right + 1] - before[left]
    }
    next.fill(-Infinity, left * down + clear[left] * PHASES, (left + 1) * down)
  }
}

/** The best state of the row above that `state` can follow; -1 where the region does better to start here. */
function predecessor(above: Float64Array, width: number, state: number): number {
  const phase = state % PHASES
  const run = (state - phase) / PHASES
  const [left, right] = [Math.floor(run / width), run % width]
  const [firstLeft, lastLeft] = phase & LEFT_TURNED ? [0, left] : [left, right]
  const [firstRight, lastRight] = phase & RIGHT_TURNED ? [right, width - 1] : [left, right]
  let best = -1
  let bestTotal = phase ? -Infinity : 0
  for (let l = firstLeft; l <= lastLeft; l++)
    for (let r = Math.max(l, firstRight); r <= lastRight; r++)
      for (let earlier = 0; earlier < PHASES; earlier++) {
        const at = (l * width + r) * PHASES + earlier
        if ((earlier & ~phase) === 0 && above[at] > bestTotal) [best, bestTotal] = [at, above[at]]
      }
  return best
}

/**
 * The box-connected region, not empty, whose cells' gains have the greatest sum. A gain of −∞ bars a cell; not all
 * may be barred. Takes O(height · width²).
 */
export function bestRegion(gains: Float64Array, width: number): Runs {
  const height = gains.length / width
  const states = width * width * PHASES
  const keepEvery = states * height > MOST_STATES ? Math.ceil(Math.sqrt(height)) : 1
  const scratch = new Float64Array(2 * width)
  const newTable = () => new Float64Array(states).fill(-Infinity)
  const spare: Float64Array[] = []
  /** tables[row + 1] is that row's. */
  const tables: Float64Array[] = [newTable()]
  const workOut = (row: number) => {
    tables[row + 1] = (row + 1) % keepEvery ? (spare[(row + 1) % keepEvery] ??= newTable()) : newTable()
    advance(tables[row], tables[row + 1], gains.subarray(row * width, (row + 1) * width), scratch)
    return tables[row + 1]
  }

  let [row, state, total] = [0, 0, -Infinity]
  for (let each = 0; each < height; each++) {
    const table = workOut(each)
    for (let at = 0; at < states; at++)
      if (table[at] > total) {
        row = each
        state = at
        total = table[at]
      }
  }

  const runs: Runs = []
  for (let heldBlock = -1; state >= 0; row--) {
    const run = Math.floor(state / PHASES)
    runs.unshift({ row, left: Math.floor(run / width), right: run % width })
    const block = Math.floor(row / keepEvery)
    if (block !== heldBlock) for (let each = block * keepEvery; each < row; each++) workOut(each)
    heldBlock = block
    state = predecessor(tables[row], width, state)
  }
  return runs
}

/** The same within a window on a grid, as cell indices. */
export function bestRegionIn(
  { top, bottom, left, right }: Bounds,
  cols: number,
  gainOf: (cell: number) => number,
): number[] {
  const [height, width] = [bottom - top + 1, right - left + 1]
  // The search is quadratic in the length of a line, so lines run the shorter way.
  const [lineLength, alongStep, lineStep] = width <= height ? [width, 1, cols] : [height, cols, 1]
  const cellIn = (line: number, along: number) => top * cols + left + line * lineStep + along * alongStep
  const gains = new Float64Array(height * width).map((_, at) =>
    gainOf(cellIn(Math.floor(at / lineLength), at % lineLength)),
  )
  return bestRegion(gains, lineLength).flatMap((run) =>
    Array.from({ length: run.right - run.left + 1 }, (_, along) => cellIn(run.row, run.left + along)),
  )
}
