// The values are written out, so that a later change of the defaults does not alter what an old file means.
import { adding, forEach, within, type Stored } from './stored'

/** Version 1 had only the paper's objective. */
const settings = adding({ objective: 'distance', keepGroups: false, orientation: { mirrored: false, quarterTurns: 0 } })

const run = within({ settings })

export const toVersion2 = (file: Stored): Stored =>
  within({
    settings,
    periods: forEach(within({ run })),
    gallery: forEach(within({ run })),
  })(file) as Stored
