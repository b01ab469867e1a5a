// The layouts that a table can have, and how to find the parts of each.
import type { DataKind, Layout } from '@core/protocol/import'
import { DataError } from '../base/errors'
import type { Recogniser } from '../base/evidence'
import type { ImportState } from '../base/state'
import type { Frame, KnownLabels } from '../table/frame'
import { findLongTable, type LongTable } from './long-table'
import { brokenMatrix, condensedSize, findMatrix } from './matrix'
import type { MatrixShape } from './matrix-axes'
import { linkColumnsOf, type LinkColumns } from './neighbours'
import { findEnds, type PairEnds } from './pairs'

export type PairLayout =
  | { layout: 'matrix'; shape: MatrixShape }
  | { layout: 'pairs'; ends: PairEnds }
  | { layout: 'neighbours'; links: LinkColumns }
  | { layout: 'upper-list' | 'lower-list'; size: number }

/** One that gives a row for each item, as it is or once it is turned or spread. */
export type ItemLayout = { layout: 'table' | 'item-columns' } | { layout: 'long-table'; long: LongTable }

export type DetectedLayout = PairLayout | ItemLayout

export const listsItems = (found: DetectedLayout): found is ItemLayout =>
  found.layout === 'table' || found.layout === 'item-columns' || found.layout === 'long-table'

export interface LayoutSubject {
  frame: Frame
  /** As the user chose it. */
  kind: DataKind | undefined
  known: KnownLabels
  /** The table was given for its weights, so one column of numbers is those. */
  forWeights: boolean
  state: ImportState
}

/** A table that is plainly meant for a layout, and is faulty, is claimed with the error. */
export type LayoutSign = Recogniser<LayoutSubject, DetectedLayout | DataError>

export const neighbourLayout = ({ frame, known }: LayoutSubject): PairLayout => ({
  layout: 'neighbours',
  links: linkColumnsOf(frame, known),
})

export function forcedLayout(layout: Layout, subject: LayoutSubject): DetectedLayout {
  const { frame, known, state } = subject
  const refuse = (cause: string): never => {
    throw new DataError(`${frame.table.name} ${cause}.`)
  }
  switch (layout) {
    case 'table':
    case 'item-columns':
      return { layout }
    case 'neighbours':
      return neighbourLayout(subject)
    case 'long-table':
      return {
        layout,
        long: findLongTable(frame, known) ?? refuse('does not have one value for each item and indicator'),
      }
    case 'pairs':
      return { layout, ends: findEnds(frame, true) ?? refuse('has no two columns of labels to make pairs of') }
    case 'matrix': {
      const shape = findMatrix(frame, state, true)
      if (!shape) throw brokenMatrix(frame, true)
      return { layout, shape }
    }
    default:
      return { layout, size: condensedSize(frame) ?? refuse('is not one row or one column of n(n − 1)/2 numbers') }
  }
}
