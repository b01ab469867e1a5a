import type { ExportOptions } from './export-options'
import type { Style } from './style'

export const STYLE_ENDING = '.boxstyle'

/** A look that can be laid over any project. What it leaves out stays as the project has it. */
export interface HouseStyle {
  style: Partial<Style>
  exportOptions: Partial<ExportOptions>
}
