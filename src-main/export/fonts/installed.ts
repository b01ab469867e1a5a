import { closest } from 'fastest-levenshtein'
import { FONT } from '@core/scene/font'
import { quote } from '@core/text/words'
import { SystemFonts } from './system-fonts'

export const installed = new SystemFonts()

export const isBundled = (family: string): boolean => family.toLowerCase() === FONT.family.toLowerCase()

/** Null for a font that can be used. */
export function fontProblem(family: string, system = installed): string | null {
  if (isBundled(family) || system.faceOf(family, false)) return null
  const likeliest = closest(family, [FONT.family, ...system.families()])
  return `The font ${quote(family)} is not installed. The nearest name among those that are is ${quote(likeliest)}.`
}
