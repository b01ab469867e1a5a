// The values are written out, so that a later change of the defaults does not alter what an old file means.
import { adding, forEach, within, type Change, type Stored } from './stored'

/** What each kind of record gains, wherever it stands in a file. */
const ADDED = {
  /** Version 2 did not say which Boxmap ran, or which schedule. */
  run: { version: null, schedule: null },
  settings: { cellValue: null },
  metrics: { falseBorders: null, landShare: null, cellsOff: null },
  style: { showCells: null },
  exportOptions: {},
}

const settings = adding(ADDED.settings)
const metrics = adding(ADDED.metrics)
const run: Change = (record) => adding(ADDED.run)(within({ settings, stages: forEach(within({ metrics })) })(record))

export const toVersion3 = (file: Stored): Stored =>
  within({
    settings,
    style: adding(ADDED.style),
    exportOptions: adding(ADDED.exportOptions),
    periods: forEach(within({ run })),
    gallery: forEach(within({ run, metrics })),
  })(file) as Stored
