import { buffer } from 'node:stream/consumers'
import PDFDocument from 'pdfkit'
import { FONT } from '@core/scene/font'
import { version } from '../../../package.json'
import { resourcePath } from '../../resources'
import type { Face } from '../fonts/system-fonts'
import { featuresOfText, type Run, type Typesetter } from '../fonts/typesetter'
import { pathData, type Mark, type PathMark, type Picture, type TextMark } from '@core/picture/marks'

function drawPath(pdf: PDFKit.PDFDocument, mark: PathMark): void {
  const { fill, stroke, lineWidth = 1, dashes, roundEnds, opacity } = mark
  pdf.save()
  if (opacity !== undefined) pdf.opacity(opacity)
  if (fill) pdf.fillColor(fill)
  if (stroke) pdf.strokeColor(stroke).lineWidth(lineWidth).lineJoin('round')
  if (dashes) pdf.dash(dashes[0], { space: dashes[1] })
  if (roundEnds) pdf.lineCap('round')
  pdf.path(pathData(mark))
  if (fill && stroke) pdf.fillAndStroke('even-odd')
  else if (fill) pdf.fill('even-odd')
  else pdf.stroke()
  pdf.restore()
}

/** Indic scripts draw some vowels before their consonants, so text copied glyph by glyph would be misspelt. */
const isReordered = ({ text, glyphs: { direction, glyphs } }: Run) =>
  direction === 'ltr' && String.fromCodePoint(...glyphs.flatMap(({ codePoints }) => codePoints)) !== text

/** One page for each picture, in vectors, with text that can be selected. `scale` is in points to the unit. */
export async function pdfOf(pages: Picture[], scale: number, typesetter: Typesetter): Promise<Uint8Array> {
  const pdf = new PDFDocument({
    autoFirstPage: false,
    pdfVersion: '1.5',
    // Otherwise Helvetica's metrics would be sought, which a bundle lacks.
    font: resourcePath('fonts', FONT.regular.file),
    info: { Title: pages[0].title || 'Map', Creator: `Boxmap ${version}` },
    displayTitle: true,
  })
  const names = new Map<Face, string>()
  const nameOf = (face: Face) => {
    if (!names.has(face)) {
      names.set(face, `face ${names.size}`)
      pdf.registerFont(names.get(face)!, face.bytes, face.inCollection ? face.font.postscriptName! : undefined)
    }
    return names.get(face)!
  }
  const drawText = ({ text, x, y, size, bold, fill, align }: TextMark) => {
    const { runs, width } = typesetter.set(text, bold)
    const left = x - size * width * { left: 0, centre: 0.5, right: 1 }[align]
    // The types know only a list of features to turn on; fontkit also takes a record.
    const features = () => featuresOfText() as unknown as []
    for (const run of runs) {
      const isSpelledOut = isReordered(run)
      if (isSpelledOut) pdf.markContent('Span', { actual: run.text })
      pdf
        .font(nameOf(run.face), size)
        .fillColor(fill)
        .text(run.text, left + size * run.x, y, { lineBreak: false, baseline: 'alphabetic', features: features() })
      if (isSpelledOut) pdf.endMarkedContent()
    }
  }
  const draw = (mark: Mark): void => {
    if (mark.kind === 'path') return drawPath(pdf, mark)
    if (mark.kind === 'text') return drawText(mark)
    pdf.save().translate(mark.x ?? 0, mark.y ?? 0)
    if (mark.turned) pdf.rotate(-90)
    if (mark.scale) pdf.scale(mark.scale)
    mark.marks.forEach(draw)
    pdf.restore()
  }
  for (const { width, height, background, marks } of pages) {
    pdf.addPage({ size: [width * scale, height * scale], margin: 0 })
    if (background) pdf.rect(0, 0, width * scale, height * scale).fill(background)
    draw({ kind: 'group', marks, scale })
  }
  pdf.end()
  return buffer(pdf)
}
