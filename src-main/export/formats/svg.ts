import { FONT } from '@core/scene/font'
import { isRightToLeft, oneLine } from '@core/scene/text'
import { bundledFace, type Typesetter } from '../fonts/typesetter'
import {
  pathData,
  rounded,
  textsOf,
  type GroupMark,
  type Mark,
  type PathMark,
  type Picture,
  type TextMark,
} from '@core/picture/marks'

type Attributes = Record<string, string | number | undefined>

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const escape = (text: string) => text.replace(/[&<>"]/g, (sign) => ENTITIES[sign])

/** `content` is markup. */
function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? rounded(value) : escape(value!)}"`)
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`
}

function transformOf({ x = 0, y = 0, scale, turned }: GroupMark): string | undefined {
  const steps = [
    (x || y) && `translate(${rounded(x)} ${rounded(y)})`,
    turned && 'rotate(-90)',
    scale && `scale(${scale})`,
  ]
  return steps.filter(Boolean).join(' ') || undefined
}

function documentOf(
  picture: Picture,
  root: Attributes,
  writeText: (mark: TextMark) => string,
  head: () => string,
): string {
  const ids = new Set<string>()
  /** Drawing programs show an id as the shape's name. */
  const idFor = (name: string) => {
    const stem = name
      .replace(/[^\p{L}\p{Nd}]+/gu, '-')
      .replace(/^-|-$/g, '')
      .replace(/^(?!\p{L})/u, '_')
    let id = stem
    for (let copy = 2; ids.has(id); copy++) id = `${stem}-${copy}`
    ids.add(id)
    return id
  }
  const writePath = (mark: PathMark) => {
    const { name, fill = 'none', stroke, lineWidth, dashes, roundEnds, opacity } = mark
    const label = name && oneLine(name)
    const names = { id: label && idFor(label), 'data-label': label }
    const line = {
      stroke,
      'stroke-width': lineWidth,
      'stroke-linecap': roundEnds ? 'round' : undefined,
      'stroke-dasharray': dashes?.map((dash) => rounded(dash)).join(' '),
    }
    return element(
      'path',
      { ...names, d: pathData(mark), fill, ...line, opacity },
      label && element('title', {}, escape(label)),
    )
  }
  const write = (mark: Mark): string => {
    if (mark.kind !== 'group') return mark.kind === 'path' ? writePath(mark) : writeText(mark)
    const attributes = {
      id: mark.layer && idFor(mark.layer),
      'data-group': mark.name && oneLine(mark.name),
      transform: transformOf(mark),
    }
    const content = mark.marks.map(write).join('\n')
    return attributes.id || attributes.transform ? element('g', attributes, `\n${content}\n`) : content
  }
  const { width, height, background, marks } = picture
  const body = [...(background ? [element('rect', { width, height, fill: background })] : []), ...marks.map(write)]
  const frame = { viewBox: `0 0 ${width} ${height}`, 'fill-rule': 'evenodd', 'stroke-linejoin': 'round' }
  return element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...root, ...frame }, `\n${head()}\n${body.join('\n')}\n`)
}

/** For a viewer that ignores the embedded font: others of about its width. */
const STAND_INS = ['Source Sans Pro', 'Calibri', 'Carlito', 'Helvetica', 'Arial']
/** A viewer picks the forms of Han characters by the language. */
const LANGUAGES = { jp: 'ja', sc: 'zh-Hans', tc: 'zh-Hant', kr: 'ko' }
const ANCHORS = { left: ['start', 'end'], centre: ['middle', 'middle'], right: ['end', 'start'] }

function realText({ text, x, y, size, bold, fill, align }: TextMark): string {
  const backwards = isRightToLeft(text)
  const type = { 'font-size': size, 'font-weight': bold ? FONT.bold.weight : undefined, fill }
  const flow = { 'text-anchor': ANCHORS[align][Number(backwards)], direction: backwards ? 'rtl' : undefined }
  return element('text', { x, y, ...type, ...flow }, escape(text.normalize()))
}

/** With text that can be edited and searched, and the glyphs that it needs of the bundled font. */
export async function svgOf(picture: Picture, millimetres: number, typesetter: Typesetter): Promise<string> {
  const { webFont } = await import('../fonts/web-font')
  const texts = textsOf(picture.marks)
  const faces = [false, true].flatMap((bold) => {
    const used = texts.filter((mark) => mark.bold === bold).map(({ text }) => text.normalize())
    if (!used.length) return []
    const source = `url(data:font/otf;base64,${webFont(used.join(' '), bold)})`
    return `@font-face{font-family:'${FONT.family}';font-weight:${FONT[bold ? 'bold' : 'regular'].weight};src:${source}}`
  })
  const fallbacks = texts.flatMap(({ text, bold }) =>
    typesetter
      .set(text, bold)
      .runs.flatMap(({ face }) => (face === bundledFace(bold) ? [] : (face.font.familyName ?? []))),
  )
  const families = [...new Set([typesetter.family, FONT.family, ...STAND_INS, ...fallbacks])].map(
    (name) => `'${name.replace(/['\\]/g, '')}'`,
  )
  const root = {
    width: `${rounded(millimetres)}mm`,
    height: `${rounded((millimetres * picture.height) / picture.width)}mm`,
    'font-family': `${families.join(', ')}, sans-serif`,
    'xml:lang': texts.some(({ text }) => /\p{sc=Han}/u.test(text)) ? LANGUAGES[typesetter.forms] : undefined,
    'text-rendering': 'geometricPrecision',
  }
  const head = () =>
    `${element('title', {}, escape(picture.title || 'Map'))}\n${element('style', {}, faces.join('\n'))}`
  return `<?xml version="1.0" encoding="UTF-8"?>\n${documentOf(picture, root, realText, head)}\n`
}

/** With each glyph as a shape, so that it looks the same to any renderer, with no fonts at all. */
export function outlinedSvgOf(picture: Picture, typesetter: Typesetter): string {
  const shapes = new Map<string, string>()
  const outlinedText = ({ text, x, y, size, bold, fill, align }: TextMark) => {
    const { runs, width } = typesetter.set(text, bold)
    const left = x - size * width * { left: 0, centre: 0.5, right: 1 }[align]
    const written = runs.map(({ face: { font }, glyphs: { glyphs, positions }, x: start }) => {
      let pen = 0
      const uses = glyphs.map((glyph, at) => {
        const { xAdvance, xOffset, yOffset } = positions[at]
        const id = `${font.postscriptName}-${glyph.id}`.replace(/[^\w-]/g, '_')
        if (!shapes.has(id)) shapes.set(id, element('path', { id, d: glyph.path.toSVG(), 'fill-rule': 'nonzero' }))
        pen += xAdvance
        return element('use', { href: `#${id}`, x: pen - xAdvance + xOffset, y: yOffset })
      })
      const scale = size / font.unitsPerEm
      return element(
        'g',
        { fill, transform: `matrix(${scale} 0 0 ${-scale} ${left + size * start} ${y})` },
        uses.join(''),
      )
    })
    return written.join('')
  }
  const { width, height } = picture
  return documentOf(picture, { width, height }, outlinedText, () => element('defs', {}, [...shapes.values()].join('')))
}
