// The values are written out, so that a later change of the defaults does not alter what an old file means.
import { adding, forEach, within, type Stored } from './stored'
import { exportOptions, style } from './version-2-style'

/** Version 1 had only the paper's objective. */
const settings = adding({ objective: 'distance', keepGroups: false, orientation: { mirrored: false, quarterTurns: 0 } })

/** It did not measure what a reader takes from a map. */
const metrics = adding({
  weightedShape: null,
  meanConvexity: null,
  worstConvexity: null,
  weightedError: null,
  borderError: null,
  neighboursKept: null,
  topologyError: null,
  bearingError: null,
  groupsInPieces: null,
})

const run = within({ settings, stages: forEach(within({ metrics })) })

export const toVersion2 = (file: Stored): Stored =>
  within({
    settings,
    style,
    exportOptions,
    periods: forEach(within({ run })),
    gallery: forEach(within({ run, metrics })),
  })(file) as Stored
