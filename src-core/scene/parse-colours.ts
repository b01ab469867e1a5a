import { formatHex, parse } from 'culori/fn'
import { InputError } from '../model/errors'
import { quote } from '../text/words'
// It tells culori which forms of colour to read.
import './palette'

/** As #rrggbb, from that, #rgb, rgb(…) or a name that CSS knows. */
export function parseColour(text: string): string {
  const colour = parse(text.trim().toLowerCase())
  if (colour?.mode !== 'rgb') throw new InputError(`${quote(text.trim())} is not a colour. Write it as #rrggbb.`)
  return formatHex(colour)
}

const MARKED = /#\w+|rgba?\([^)]*\)/gi

/** The colours in text that was pasted from anywhere. Words beside a #… or an rgb(…), as in "Brand red: #e3120b", name it. */
export const parseColours = (text: string): string[] =>
  (text.match(/(?:\([^)]*\)|[^,;\n])+/g) ?? [])
    .flatMap((part) => part.match(MARKED) ?? part.match(/[^\s"'[\]]+/g) ?? [])
    .map(parseColour)
