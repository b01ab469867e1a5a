// Sizes are in points.
import type { ExportOptions } from '@core/model/export-options'
import type { Measure } from '@core/scene/font'
import { shorten } from '@core/scene/text'
import { version } from '../../../package.json'
import { EMPTY, lineBlocks, paragraph, stack, type Prose } from '@core/picture/blocks'
import { group, MUTED, text, type Block, type Mark, type Picture } from '@core/picture/marks'

const PAPERS = { a4: { width: 595.28, height: 841.89 }, letter: { width: 612, height: 792 } }
const MARGIN = { side: 54, top: 50, bottom: 60 }
const FOOTER_BASELINE = 34

export const TYPE = {
  title: { size: 22, bold: true, mostLines: 3 },
  subtitle: { size: 12, fill: MUTED, mostLines: 3 },
  warning: { size: 9.5, bold: true, fill: '#b3261e', mostLines: 6 },
  heading: { size: 13, bold: true },
  body: { size: 9.5 },
  note: { size: 9, fill: MUTED },
  table: { size: 8.5 },
  small: { size: 7.5, fill: MUTED },
} satisfies Record<string, Prose>

const SECTION_GAP = 24

/** Pages that fill from the top. A block is never split. */
export class Document {
  /** Of the space within the margins. */
  readonly width: number
  readonly height: number
  private readonly paper: (typeof PAPERS)['a4']
  private readonly pages: Mark[][] = [[]]
  private used = 0

  constructor(
    paper: ExportOptions['paper'],
    readonly measure: Measure,
  ) {
    this.paper = PAPERS[paper]
    this.width = this.paper.width - 2 * MARGIN.side
    this.height = this.paper.height - MARGIN.top - MARGIN.bottom
  }

  get room(): number {
    return this.height - this.used
  }

  paragraph(words: string, style: Prose, width = this.width): Block {
    return paragraph(words, width, style, this.measure)
  }

  newPage(): void {
    if (this.used) this.pages.push([])
    this.used = 0
  }

  /** `reprise` goes before the block if that must start a new page. */
  add(block: Block, gap = 0, reprise = EMPTY): void {
    if (!block.height) return
    if (this.used && gap + block.height > this.room + 1e-6) {
      this.newPage()
      this.add(reprise)
    }
    const y = this.used && this.used + gap
    this.pages.at(-1)!.push(group(block.marks, { y }))
    this.used = y + block.height
  }

  /** Running text, which may go on over the page. */
  addText(words: string, style: Prose, gap = 0): void {
    lineBlocks(words, this.width, style, this.measure).forEach((line, at) => this.add(line, at ? 0 : gap))
  }

  heading(title: string, note = ''): Block {
    return stack(this.paragraph(title, TYPE.heading), 2, this.paragraph(note, TYPE.note))
  }

  /** A heading stays with the start of what it heads. */
  addSection(title: string, note: string, start: Block): void {
    this.add(stack(this.heading(title, note), 8, start), SECTION_GAP)
  }

  finish(title: string): Picture[] {
    const y = this.paper.height - FOOTER_BASELINE
    const name = shorten(title, 0.7 * this.width, (words) => TYPE.small.size * this.measure(words, false))
    return this.pages.map((marks, at) => ({
      ...this.paper,
      background: null,
      title,
      marks: [
        group(marks, { x: MARGIN.side, y: MARGIN.top }),
        text(name, MARGIN.side, y, TYPE.small),
        text(`Boxmap ${version} · Page ${at + 1} of ${this.pages.length}`, MARGIN.side + this.width, y, {
          ...TYPE.small,
          align: 'right',
        }),
      ],
    }))
  }
}
