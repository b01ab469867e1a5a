import { cachedMeasure, FONT, type Measure } from '@core/scene/font'

const MEASURED_AT = 100

/** As CSS writes it. What the chosen `family` lacks comes from the bundled one, as it does in a file. */
export function fontOf(family: string | null, bold: boolean, size: number): string {
  const families = [family, FONT.family].flatMap((name) => (name ? JSON.stringify(name) : []))
  return `${FONT[bold ? 'bold' : 'regular'].weight} ${size}px ${families.join()}, sans-serif`
}

/** A canvas does not wait for a font, so nothing is measured until this has settled. */
export const loadFonts = () =>
  Promise.all([true, false].map((bold) => document.fonts.load(fontOf(null, bold, MEASURED_AT))))

const measures = new Map<string | null, Measure>()

export function measureIn(family: string | null): Measure {
  if (!measures.has(family)) {
    const ruler = document.createElement('canvas').getContext('2d')!
    const measure: Measure = (text, bold) => {
      ruler.font = fontOf(family, bold, MEASURED_AT)
      return ruler.measureText(text).width / MEASURED_AT
    }
    measures.set(family, cachedMeasure(measure))
  }
  return measures.get(family)!
}
