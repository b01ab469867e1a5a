import { percent } from '@core/text/words'
import type { SolveProgress } from '@core/protocol/solve'

const BAR_WIDTH = 24
const REDRAW_MS = 80

/** A bar on stderr that redraws in place. Where that is no terminal, one line for each stage. */
export class ProgressBar {
  private drawnAt = 0
  private heading = ''
  private error = ''

  constructor(private readonly quiet = false) {}

  /** `prefix` names the part of a longer job, such as a period. */
  show({ stage, stageCount, stageName, fraction, best }: SolveProgress, prefix = ''): void {
    if (this.quiet) return
    const heading = `${prefix}[${stage + 1}/${stageCount}] ${stageName}`
    const isNew = heading !== this.heading
    this.heading = heading
    if (best) this.error = `distance error ${percent(best.metrics.distanceError)}`
    if (!process.stderr.isTTY) return void (isNew && process.stderr.write(`${heading}\n`))
    if (!isNew && Date.now() - this.drawnAt < REDRAW_MS) return
    this.drawnAt = Date.now()
    const bar = '█'.repeat(Math.round(BAR_WIDTH * Math.min(1, fraction))).padEnd(BAR_WIDTH, '░')
    this.clear()
    process.stderr.write(`${bar} ${heading}  ${this.error}`.slice(0, (process.stderr.columns || 80) - 1))
  }

  clear(): void {
    if (process.stderr.isTTY && !this.quiet) process.stderr.write('\r\x1b[K')
  }
}

export function printNotices(notices: string[]): void {
  for (const notice of notices) console.error(`Notice: ${notice}`)
}
