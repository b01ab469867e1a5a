import { floatArgument, integerArgument, integersArgument } from '../../kernel/arguments.kernel'
import { borderLength, Boxes, Rearrangement } from '../../kernel/boxes.kernel'
import { Move, Swap } from '../../kernel/changes.kernel'
import { NONE } from '../../kernel/regions.kernel'
import { FORBIDDEN, Term, terms } from '../../kernel/term.kernel'
import { smaller } from '../../kernel/vectors.kernel'

/** Two boxes surely touch, once they are cells, if they share this many cells of border or most of a side. */
const SURE_LENGTH: f32 = 2

/** No move parts a group. A layout pays for each piece, so that it can also mend a group that its start has parted. */
class WholeGroups extends Term {
  private levels: i32 = integerArgument('levels')
  /** By block · levels + level: its group, or NONE. */
  private groupOf: StaticArray<i32> = integersArgument('groupOf')
  /** The blocks of a group are from starts[group] up to starts[group + 1], in any order. */
  private starts: StaticArray<i32> = integersArgument('starts')
  private members: StaticArray<i32> = integersArgument('members')
  private piecePrice: f32 = floatArgument('piecePrice')
  /** By group, for boxes: its pieces as kept and on trial, and the last trial that counted them. */
  private pieces: StaticArray<i32> = new StaticArray<i32>(this.starts.length - 1)
  private trialPieces: StaticArray<i32> = new StaticArray<i32>(this.pieces.length)
  private countedIn: StaticArray<i32> = new StaticArray<i32>(this.pieces.length)
  private trials: i32 = 0

  @inline private isIn(cell: i32, level: i32, group: i32): i32 {
    const block = i32(this.regions.owner[cell])
    return i32(block >= 0 && this.groupOf[block * this.levels + level] === group)
  }

  /** Whether the group's cells beside this one are still joined round it: their number, less the joints, is 1. */
  private staysJoined(cell: i32, level: i32, group: i32): bool {
    let runs = 0
    for (let turn = 0, step = 1, next = this.regions.stride; turn < 4; turn++) {
      if (this.isIn(cell + step, level, group))
        runs += 1 - (this.isIn(cell + step + next, level, group) & this.isIn(cell + next, level, group))
      const opposite = -step
      step = next
      next = opposite
    }
    return runs <= 1
  }

  override moveChange(move: Move): f32 {
    if (move.loser === NONE) return 0
    for (let level = 0; level < this.levels; level++) {
      const group = this.groupOf[move.loser * this.levels + level]
      if (group === NONE || (move.taker !== NONE && group === this.groupOf[move.taker * this.levels + level])) continue
      if (!this.staysJoined(move.cell, level, group)) return FORBIDDEN
    }
    return 0
  }

  override swapChange(swap: Swap): f32 {
    for (let level = 0; level < this.levels; level++)
      if (this.groupOf[swap.a * this.levels + level] !== this.groupOf[swap.b * this.levels + level]) return FORBIDDEN
    return 0
  }

  /** Sorts the members into the order in which they are reached. */
  private countPieces(group: i32, boxes: Boxes): i32 {
    const members = this.members
    const end = this.starts[group + 1]
    let pieces = 0
    for (let at = this.starts[group], reached = at; reached < end; at++) {
      if (at === reached) {
        pieces++
        reached++
      }
      const a = members[at]
      for (let other = reached; other < end; other++) {
        const b = members[other]
        const length = borderLength(boxes.overlapAcross(a, b), boxes.overlapDown(a, b))
        if (
          length <= 0 ||
          length < smaller(SURE_LENGTH, 1.5 * smaller(this.halfSide(a, boxes), this.halfSide(b, boxes)))
        )
          continue
        members[other] = members[reached]
        members[reached++] = b
      }
    }
    return pieces
  }

  private halfSide(block: i32, boxes: Boxes): f32 {
    return smaller(boxes.halfWidth[block], boxes.halfHeight[block])
  }

  override startBoxes(boxes: Rearrangement): void {
    for (let group = 0; group < this.pieces.length; group++) this.pieces[group] = this.countPieces(group, boxes.kept)
  }

  override boxChange(boxes: Rearrangement): f32 {
    let more = 0
    this.trials++
    for (let at = 0; at < boxes.movedCount; at++)
      for (let level = 0; level < this.levels; level++) {
        const group = this.groupOf[boxes.moved[at] * this.levels + level]
        if (group === NONE || this.countedIn[group] === this.trials) continue
        this.countedIn[group] = this.trials
        this.trialPieces[group] = this.countPieces(group, boxes.trial)
        more += this.trialPieces[group] - this.pieces[group]
      }
    return this.piecePrice * f32(more)
  }

  override rearranged(_boxes: Rearrangement): void {
    for (let group = 0; group < this.pieces.length; group++)
      if (this.countedIn[group] === this.trials) this.pieces[group] = this.trialPieces[group]
  }

  override boxTotal(_boxes: Rearrangement): f32 {
    let extra = 0
    for (let group = 0; group < this.pieces.length; group++) extra += max(0, this.pieces[group] - 1)
    return this.piecePrice * f32(extra)
  }
}

export function addWholeGroups(): void {
  terms.add(new WholeGroups())
}
