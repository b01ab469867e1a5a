import type { Misfits } from '../fit/misfits'
import type { Measure } from '../scene/font'
import type { LabelScale } from '../scene/label'
import type { Box } from '../scene/rooms'
import type { Mark, Projection } from './marks'

/** How large a map is drawn, in the picture's units, and what is drawn beside its regions. */
export interface MapView extends Projection, LabelScale {
  measure: Measure
  /** The usual width of a line between regions, which the style multiplies. */
  border: number
  /** Whether a region too small for its label may get a number. */
  numbered: boolean
  gridLines: boolean
  /** `handles` is for the editor: locks get a badge, and a pin that lies away from its region bears its name. */
  pins: 'none' | 'marks' | 'handles'
  misfits: Misfits | null
}

/**
 * A piece of a map. A file takes the marks of every part. The canvas asks only for those in sight, and asks again
 * only when something in `restsOn` is no longer the same value.
 */
export interface Part {
  /** Unique within its layer. */
  key: string | number
  /** In cells. All that it draws lies within this, but for the width of a line. */
  box: Box
  /** Beside the view. */
  restsOn: unknown[]
  draw(): Mark[]
}

/** For `restsOn`, where a box is made anew each time. */
export const boxAsText = ({ x, y, width, height }: Box): string => `${x} ${y} ${width} ${height}`
