import { OUTSIDE, VACANT, vacantMap, type CellMap } from '@core/model/map'
import type { Grid } from '@core/model/grid'

/**
 * A map under change, one cell at a time. Each region is empty or box-connected, and whether a change keeps it so is
 * known in O(1). Cells are addressed by their index on a grid padded by one cell all round, so that each has eight neighbours.
 */
export class Regions {
  readonly stride: number
  /** The steps to the four side neighbours. */
  readonly sides: Int32Array
  /** By padded index: the item, OUTSIDE or VACANT; the row; the column. */
  readonly owner: Int16Array
  readonly rowOf: Int16Array
  readonly colOf: Int16Array
  /** By item: its cells. */
  readonly size: Int32Array
  /** By item · rows + row, and by item · cols + col: the item's cells in that line. */
  private readonly inRow: Int16Array
  private readonly inCol: Int16Array

  /** Starts with every cell vacant. */
  constructor(
    readonly grid: Grid,
    readonly n: number,
  ) {
    const { rows, cols } = grid
    const stride = (this.stride = cols + 2)
    this.sides = Int32Array.of(-stride, -1, 1, stride)
    this.owner = new Int16Array((rows + 2) * stride).fill(OUTSIDE)
    this.rowOf = this.owner.map((_, padded) => Math.floor(padded / stride) - 1)
    this.colOf = this.owner.map((_, padded) => (padded % stride) - 1)
    grid.inside.forEach((inside, cell) => inside && (this.owner[this.paddedIndexOf(cell)] = VACANT))
    this.size = new Int32Array(n)
    this.inRow = new Int16Array(n * rows)
    this.inCol = new Int16Array(n * cols)
  }

  /** Every region of `map` must be empty or box-connected. */
  static of(map: CellMap, grid: Grid, n: number): Regions {
    const regions = new Regions(grid, n)
    map.cells.forEach((item, cell) => item >= 0 && regions.give(regions.paddedIndexOf(cell), item))
    return regions
  }

  paddedIndexOf(cell: number): number {
    return cell + 2 * Math.floor(cell / this.grid.cols) + this.stride + 1
  }

  cellOf(padded: number): number {
    return this.rowOf[padded] * this.grid.cols + this.colOf[padded]
  }

  /** The same values by padded index, with `padding` round them. */
  withPadding(byCell: ArrayLike<number>, padding: number): Int16Array {
    const values = new Int16Array(this.owner.length).fill(padding)
    for (let cell = 0; cell < byCell.length; cell++) values[this.paddedIndexOf(cell)] = byCell[cell]
    return values
  }

  /** Whether the cell ends both its row and its column of its region: only such a cell can leave. */
  isCorner(padded: number): boolean {
    const { owner, stride } = this
    const item = owner[padded]
    return (
      (owner[padded - 1] !== item || owner[padded + 1] !== item) &&
      (owner[padded - stride] !== item || owner[padded + stride] !== item)
    )
  }

  /** Whether the region stays box-connected, and not empty, without this cell. */
  canLose(padded: number): boolean {
    if (!this.isCorner(padded)) return false
    const { owner, stride } = this
    const item = owner[padded]
    const across = owner[padded - 1] === item ? -1 : owner[padded + 1] === item ? 1 : 0
    const down = owner[padded - stride] === item ? -stride : owner[padded + stride] === item ? stride : 0
    return across + down !== 0 && owner[padded + across + down] === item
  }

  /** Whether the item's region stays box-connected with this cell. */
  canGain(padded: number, item: number): boolean {
    if (this.size[item] === 0) return true
    const { owner, stride } = this
    const across = owner[padded - 1] === item || owner[padded + 1] === item
    const down = owner[padded - stride] === item || owner[padded + stride] === item
    if (across) return down || this.inCol[item * this.grid.cols + this.colOf[padded]] === 0
    return down && this.inRow[item * this.grid.rows + this.rowOf[padded]] === 0
  }

  /** Hands a cell to an item. The caller has checked that both regions can bear it. */
  give(padded: number, item: number): void {
    const from = this.owner[padded]
    if (from >= 0) this.count(padded, from, -1)
    this.owner[padded] = item
    this.count(padded, item, 1)
  }

  private count(padded: number, item: number, change: number): void {
    this.size[item] += change
    this.inRow[item * this.grid.rows + this.rowOf[padded]] += change
    this.inCol[item * this.grid.cols + this.colOf[padded]] += change
  }

  toMap(): CellMap {
    const map = vacantMap(this.grid)
    for (let cell = 0; cell < map.cells.length; cell++) map.cells[cell] = this.owner[this.paddedIndexOf(cell)]
    return map
  }
}
