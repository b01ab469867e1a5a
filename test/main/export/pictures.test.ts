import { create } from 'fontkit'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { itemColours } from '@core/scene/item-colours'
import { previewExport, renderExport } from '@main/export/export'
import { dpiOf, exported, labelledProject, randomProject, readSvg, styled, withOptions } from '../../support/pictures'

const LABELS = ['<script>alert(1)</script>', '=1+2', 'Ünïon & "Co"', 'legend']
const project = labelledProject(LABELS)

function pixelsOf(bytes) {
  const { width, height, data } = PNG.sync.read(bytes)
  const at = (x, y) => `#${data.toString('hex', 4 * (y * width + x), 4 * (y * width + x + 1))}`
  return { width, height, at }
}

describe('PNG', () => {
  const BARE = { width: 250, showTitle: false }

  test('is 2,000 pixels wide at 300 DPI, as the preview foretells', async () => {
    const bytes = await exported(project, 'png')
    const { aspect } = await previewExport({ project, format: 'png', onePeriod: false, page: 0 })
    expect(pixelsOf(bytes)).toMatchObject({ width: 2000, height: Math.round(2000 * aspect) })
    expect(dpiOf(bytes)).toEqual([300, 300])
  })

  test.each([
    [333, 72],
    [701, 600],
  ])('can be %i pixels wide at %i DPI', async (width, dpi) => {
    const bytes = await exported(project, 'png', { width, dpi })
    expect([pixelsOf(bytes).width, dpiOf(bytes)]).toEqual([width, [dpi, dpi]])
  })

  test('shows each region in its colour and place, with its label', async () => {
    const { at } = pixelsOf(await exported(project, 'png', BARE))
    const fills = LABELS.map((label) => `${itemColours(project).get(label)}ff`)
    expect([at(20, 20), at(230, 20), at(20, 230), at(230, 230), at(0, 0)]).toEqual([...fills, '#ffffffff'])
    const acrossLabel = Array.from({ length: 40 }, (_, step) => at(165 + step, 185))
    expect(acrossLabel.filter((colour) => colour !== fills[3]).length).toBeGreaterThan(5)
  })

  test('is transparent around the map and outside its outline', async () => {
    const { at } = pixelsOf(await exported(labelledProject([...'ABC'], 'A#/BC'), 'png', { ...BARE, transparent: true }))
    expect([at(0, 0), at(200, 50), at(20, 20)].map((colour) => colour.slice(7))).toEqual(['00', '00', 'ff'])
  })

  test('of a size past the limits is refused', async () => {
    await expect(exported(project, 'png', { width: 20 })).rejects.toThrow(/from 50 to 16,000 pixels, not 20/)
    await expect(exported(project, 'png', { width: 16_000 })).rejects.toThrow(/past the limit of 150 million/)
  })
})

describe('SVG', () => {
  test('has one named path for each region, and labels that stay text', async () => {
    const { all, layer, texts } = readSvg(await exported(project, 'svg'))
    const regions = all('path', layer('regions'))
    expect(regions.map((path) => path.getAttribute('data-label'))).toEqual(LABELS)
    expect(regions.map((path) => path.textContent)).toEqual(LABELS)
    expect(regions[1].getAttribute('d')).toBe('M480 0L960 0L960 480L480 480Z')
    expect(texts(layer('labels'))).toEqual(LABELS)
    expect(all('script')).toEqual([])
    const ids = all('*').flatMap((element) => element.getAttribute('id') || [])
    expect(new Set(ids).size).toBe(ids.length)
  })

  test('stays well formed whatever the texts hold', async () => {
    const odd = { ...labelledProject(['a\u0000b', ']]>', '&amp;', 'two\nlines']), title: '</title><script/>' }
    const { all, layer, texts } = readSvg(await exported(odd, 'svg', { caption: '<!-- \u0008' }))
    expect(texts(layer('labels'))).toEqual(['a b', ']]>', '&amp;', 'two lines'])
    expect([all('title')[0].textContent, ...texts(layer('caption'))]).toEqual([odd.title, '<!--'])
  })

  test('has its printed width, and carries the glyphs that it uses', async () => {
    const { root, all } = readSvg(await exported(project, 'svg', { width: 1200, dpi: 300 }))
    expect(root.getAttribute('width')).toBe('101.6mm')
    const bold = create(
      Buffer.from(
        /font-weight:600;src:url\(data:font\/otf;base64,([^)]+)/.exec(all('style')[0].textContent)[1],
        'base64',
      ),
    )
    expect([...'Üï<Я'].map((letter) => bold.hasGlyphForCodePoint(letter.codePointAt(0)))).toEqual([
      true,
      true,
      true,
      false,
    ])
  })

  test('shows what the options ask for, and no more', async () => {
    const pinned = {
      ...styled(labelledProject([...'ABCD']), { showKey: false }),
      pins: [{ label: 'A', row: 0, col: 0, kind: 'lock' }],
    }
    const plain = readSvg(await exported(pinned, 'svg', { showTitle: false, transparent: true }))
    expect(plain.texts()).toEqual([...'ABCD', 'Source: Made up.'])
    expect([plain.layer('grid'), plain.layer('pins'), ...plain.all('rect')]).toEqual([undefined, undefined])

    const valued = { ...pinned, style: { ...pinned.style, labels: 'values' } }
    const { all, layer, texts } = readSvg(
      await exported(valued, 'svg', { caption: 'A note', legend: true, gridLines: true, pins: true }),
    )
    expect(['title', 'labels', 'legend', 'caption'].map((name) => texts(layer(name)).join())).toEqual([
      'Four parts',
      'A,1,B,1,C,1,D,1',
      'Locked cells,A,1,B,1,C,1,D,1',
      'A note',
    ])
    expect(all('path', layer('grid'))[0].getAttribute('d')).toBe('M0 240L480 240M240 0L240 480')
    expect(all('path', layer('pins'))[0].getAttribute('d')).toBe('M0 0L240 0L240 240L0 240Z')
  })

  test('is cut to the outline', async () => {
    const { all, layer } = readSvg(await exported(labelledProject([...'AB'], '####/#AB#/####'), 'svg'))
    expect(all('path', layer('regions'))[0].getAttribute('d')).toBe('M0 0L480 0L480 480L0 480Z')
  })
})

describe('a series', () => {
  const series = withOptions(randomProject(1, 30, { rows: 12, cols: 12 }, ['1990', '2000', '2010']), { width: 500 })
  const render = (shown, format, onePeriod = false) => renderExport({ project: shown, format, onePeriod })

  test('gives numbered pictures of one size, each with its period', async () => {
    const { files } = await render(series, 'svg')
    const pictures = files.map(({ bytes }) => readSvg(bytes))
    expect(files.map(({ suffix }) => suffix)).toEqual(['-01', '-02', '-03'])
    expect(pictures.map(({ texts, layer }) => texts(layer('title'))[1])).toEqual(['1990', '2000', '2010'])
    expect(new Set(pictures.map(({ root }) => root.getAttribute('viewBox'))).size).toBe(1)
    expect((await render({ ...series, current: 1 }, 'png', true)).files).toMatchObject([{ suffix: '' }])
  })

  test('keeps its numbers where a period has no map, and says so', async () => {
    const periods = series.periods.map((period, at) => (at === 1 ? { ...period, map: null } : period))
    const { files, notices } = await render({ ...series, periods }, 'svg')
    expect(files.map(({ suffix }) => suffix)).toEqual(['-01', '-03'])
    expect(notices[0]).toContain('no map of 2000')
  })
})

test('a draft is exported with a warning', async () => {
  const { notices } = await renderExport({
    project: labelledProject([...'AB'], 'ABA/..B'),
    format: 'svg',
    onePeriod: false,
  })
  expect(notices).toEqual([expect.stringContaining('needs repair')])
})
