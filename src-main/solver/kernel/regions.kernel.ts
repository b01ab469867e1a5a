import { floatsArgument, integerArgument, integersArgument } from './arguments.kernel'
import { swapEntries } from './vectors.kernel'

/** No block: the owner of a cell that is outside or sea, or that belongs to a block which the search does not see. */
export const NONE = -1

// The sides of a bounding box. The lowest bit is the axis: 0 across the columns, and 1 down the rows.
export const LEFT = 0
export const TOP = 1
export const RIGHT = 2
export const BOTTOM = 3

/** The cells of each block in each column, or in each row. A box-connected region has one run in each. */
export class Runs {
  /** By block · lines + line: the length of the run, and where it starts. */
  length: StaticArray<i16>
  start: StaticArray<i16>

  constructor(
    blocks: i32,
    public lines: i32,
  ) {
    this.length = new StaticArray<i16>(blocks * lines)
    this.start = new StaticArray<i16>(blocks * lines)
  }

  @inline lengthOf(block: i32, line: i32): i32 {
    return this.length[block * this.lines + line]
  }

  @inline startOf(block: i32, line: i32): i32 {
    return this.start[block * this.lines + line]
  }

  @inline add(block: i32, line: i32, position: i32): void {
    const at = block * this.lines + line
    if (this.length[at]++ === 0 || position < this.start[at]) this.start[at] = i16(position)
  }

  /** Says whether the line is left empty. */
  @inline remove(block: i32, line: i32, position: i32): bool {
    const at = block * this.lines + line
    if (this.start[at] === position) this.start[at]++
    return --this.length[at] === 0
  }

  swap(a: i32, b: i32, first: i32, last: i32): void {
    for (let line = first; line <= last; line++) {
      swapEntries(this.length, a * this.lines + line, b * this.lines + line)
      swapEntries(this.start, a * this.lines + line, b * this.lines + line)
    }
  }
}

/**
 * A valid map under change, one cell at a time. Whether a change keeps both regions box-connected is known in O(1).
 * Cells are numbered on a grid that is padded by one cell all round, so that each has eight neighbours.
 */
export class Regions {
  rows: i32 = integerArgument('rows')
  cols: i32 = integerArgument('cols')
  stride: i32 = this.cols + 2
  /** Whether a cell with no block is sea, which may take cells and give them. */
  hasSea: bool = integerArgument('hasSea') !== 0
  /** By block: the cells that it strives for. */
  wanted: StaticArray<f32> = floatsArgument('sizes')
  count: i32 = this.wanted.length
  /** By cell: its block, or NONE; its row; its column; and 1 if it may not change hands. */
  owner: StaticArray<i16> = new StaticArray<i16>((this.rows + 2) * this.stride)
  rowOf: StaticArray<i16> = new StaticArray<i16>(this.owner.length)
  colOf: StaticArray<i16> = new StaticArray<i16>(this.owner.length)
  isFixed: StaticArray<u8> = new StaticArray<u8>(this.owner.length)
  /** By block: 1 if it may take no cell; its number of cells. */
  isFrozen: StaticArray<u8> = new StaticArray<u8>(this.count)
  size: StaticArray<i32> = new StaticArray<i32>(this.count)
  /** By 4 · block + side, inclusive. */
  bounds: StaticArray<i32> = new StaticArray<i32>(4 * this.count)
  /** By 2 · block + axis: the sum of its cells' columns or rows. */
  sums: StaticArray<i32> = new StaticArray<i32>(2 * this.count)
  inCol: Runs = new Runs(this.count, this.cols)
  inRow: Runs = new Runs(this.count, this.rows)

  constructor() {
    const owners = integersArgument('owners')
    this.owner.fill(i16(NONE))
    this.isFixed.fill(1)
    for (let row = 0; row < this.rows; row++)
      for (let col = 0; col < this.cols; col++) {
        const cell = this.cellAt(row, col)
        this.rowOf[cell] = i16(row)
        this.colOf[cell] = i16(col)
        this.isFixed[cell] = 0
        if (owners[row * this.cols + col] >= 0) this.add(cell, owners[row * this.cols + col])
      }
  }

  @inline cellAt(row: i32, col: i32): i32 {
    return (row + 1) * this.stride + col + 1
  }

  /** The cell with this index on the grid that has no padding. */
  padded(index: i32): i32 {
    return this.cellAt(index / this.cols, index % this.cols)
  }

  @inline extent(block: i32, axis: i32): i32 {
    return this.bounds[4 * block + axis + 2] - this.bounds[4 * block + axis] + 1
  }

  /** The mean column or row of the block's cells. */
  @inline centre(block: i32, axis: i32): f32 {
    return f32(this.sums[2 * block + axis]) / f32(this.size[block])
  }

  /** Whether the cell ends both its row and its column of its region: only such a cell can leave. */
  @inline isCorner(cell: i32): bool {
    const owner = this.owner
    const block = owner[cell]
    const endsRow = i32(owner[cell - 1] !== block) | i32(owner[cell + 1] !== block)
    return (endsRow & (i32(owner[cell - this.stride] !== block) | i32(owner[cell + this.stride] !== block))) !== 0
  }

  @inline touchesLand(cell: i32): bool {
    const owner = this.owner
    return (owner[cell - 1] & owner[cell + 1] & owner[cell - this.stride] & owner[cell + this.stride]) >= 0
  }

  /** Whether the region stays box-connected, and not empty, without one of its corners. */
  @inline canLose(corner: i32): bool {
    const owner = this.owner
    const block = owner[corner]
    const across = i32(owner[corner + 1] === block) - i32(owner[corner - 1] === block)
    const down = i32(owner[corner + this.stride] === block) - i32(owner[corner - this.stride] === block)
    const inwards = across + down * this.stride
    return inwards !== 0 && owner[corner + inwards] === block
  }

  /** Whether the block's region stays box-connected with a cell that it touches. */
  @inline canGain(cell: i32, block: i32): bool {
    const owner = this.owner
    const across = i32(owner[cell - 1] === block) | i32(owner[cell + 1] === block)
    const down = i32(owner[cell - this.stride] === block) | i32(owner[cell + this.stride] === block)
    const fitsRow = across | i32(this.inRow.lengthOf(block, this.rowOf[cell]) === 0)
    return (fitsRow & (down | i32(this.inCol.lengthOf(block, this.colOf[cell]) === 0))) !== 0
  }

  /** Hands a cell to a block, or to the sea. The caller has checked that both regions can bear it. */
  give(cell: i32, block: i32): void {
    const row = i32(this.rowOf[cell])
    const col = i32(this.colOf[cell])
    const from = i32(this.owner[cell])
    if (from !== NONE) {
      this.size[from]--
      this.sums[2 * from] -= col
      this.sums[2 * from + 1] -= row
      if (this.inCol.remove(from, col, row)) this.retreat(4 * from + LEFT, col)
      if (this.inRow.remove(from, row, col)) this.retreat(4 * from + TOP, row)
    }
    if (block !== NONE) this.add(cell, block)
    else this.owner[cell] = i16(NONE)
  }

  @inline private retreat(firstSide: i32, line: i32): void {
    if (this.bounds[firstSide] === line) this.bounds[firstSide]++
    else this.bounds[firstSide + 2]--
  }

  private add(cell: i32, block: i32): void {
    const row = i32(this.rowOf[cell])
    const col = i32(this.colOf[cell])
    const bounds = this.bounds
    const isFirst = this.size[block]++ === 0
    this.owner[cell] = i16(block)
    this.sums[2 * block] += col
    this.sums[2 * block + 1] += row
    this.inCol.add(block, col, row)
    this.inRow.add(block, row, col)
    bounds[4 * block + LEFT] = isFirst ? col : min(col, bounds[4 * block + LEFT])
    bounds[4 * block + TOP] = isFirst ? row : min(row, bounds[4 * block + TOP])
    bounds[4 * block + RIGHT] = max(col, bounds[4 * block + RIGHT])
    bounds[4 * block + BOTTOM] = max(row, bounds[4 * block + BOTTOM])
  }

  /** Two blocks trade regions. */
  swap(a: i32, b: i32): void {
    const bounds = this.bounds
    this.paint(a, b)
    this.paint(b, a)
    for (let axis = 0; axis < 2; axis++) {
      const runs = axis ? this.inRow : this.inCol
      const first = bounds[4 * a + axis]
      const last = bounds[4 * a + axis + 2]
      runs.swap(a, b, first, last)
      runs.swap(a, b, bounds[4 * b + axis], min(first - 1, bounds[4 * b + axis + 2]))
      runs.swap(a, b, max(last + 1, bounds[4 * b + axis]), bounds[4 * b + axis + 2])
      swapEntries(this.sums, 2 * a + axis, 2 * b + axis)
    }
    for (let side = 0; side < 4; side++) swapEntries(bounds, 4 * a + side, 4 * b + side)
    swapEntries(this.size, a, b)
  }

  private paint(region: i32, block: i32): void {
    for (let row = this.bounds[4 * region + TOP]; row <= this.bounds[4 * region + BOTTOM]; row++) {
      const first = this.cellAt(row, this.inRow.startOf(region, row))
      for (let cell = first + this.inRow.lengthOf(region, row) - 1; cell >= first; cell--) this.owner[cell] = i16(block)
    }
  }

  /** Lists the sides of a region's outline, as the cell within and then the cell beyond. Gives the list's length. */
  listOutline(block: i32, into: StaticArray<i32>): i32 {
    let length = 0
    for (let axis = 0; axis < 2; axis++) {
      const runs = axis ? this.inRow : this.inCol
      const step = axis ? 1 : this.stride
      for (let line = this.bounds[4 * block + axis]; line <= this.bounds[4 * block + axis + 2]; line++) {
        const start = runs.startOf(block, line)
        const first = axis ? this.cellAt(line, start) : this.cellAt(start, line)
        const last = first + (runs.lengthOf(block, line) - 1) * step
        into[length++] = first
        into[length++] = first - step
        into[length++] = last
        into[length++] = last + step
      }
    }
    return length
  }

  /** Room for any outline. */
  newOutlineList(): StaticArray<i32> {
    return new StaticArray<i32>(4 * (this.rows + this.cols))
  }

  /** Which of a cell's eight neighbours the block holds, as bits in reading order. */
  @inline neighboursHeld(cell: i32, block: i32): i32 {
    const wanted = i16x8.splat(i16(block))
    const address = changetype<usize>(this.owner) + (usize(cell - 1) << 1)
    const line = usize(this.stride) << 1
    const above = i16x8.bitmask(i16x8.eq(v128.load64_zero(address - line), wanted))
    const beside = i16x8.bitmask(i16x8.eq(v128.load64_zero(address), wanted))
    const below = i16x8.bitmask(i16x8.eq(v128.load64_zero(address + line), wanted))
    return (above & 7) | ((beside & 1) << 3) | ((beside & 4) << 2) | ((below & 7) << 5)
  }
}
