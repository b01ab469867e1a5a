import { readFile, stat } from 'node:fs/promises'
import { houseStyleOf } from '@core/edit/restyle'
import { InputError } from '@core/model/errors'
import type { HouseStyle } from '@core/model/house-style'
import { parseStyle } from '@core/project/style-file'
import { isProjectName } from '@core/protocol/bridge'
import { readProject } from '../storage/project-file'

/** A style with a colour and a short label for each of the most items is under 1 MB. */
const MOST_BYTES = 10e6

async function textOf(path: string): Promise<string> {
  const facts = await stat(path).catch(() => null)
  if (!facts || facts.isDirectory())
    throw new InputError(`Cannot read ${path}: ${facts ? 'it is a folder' : 'there is no such file'}.`)
  if (facts.size > MOST_BYTES) throw new InputError(`${path} is too large to be a Boxmap style.`)
  const bytes = await readFile(path).catch((error: Error) => {
    throw new InputError(`Cannot read ${path}: ${error.message}.`)
  })
  // Editors on Windows may save JSON as UTF-16, or in their own code page.
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw new InputError(`${path} is not text in UTF-8. Save it again in that encoding.`)
  }
}

/** From a style's own file, or from a project. */
export const readHouseStyle = async (path: string): Promise<HouseStyle> =>
  isProjectName(path) ? houseStyleOf(await readProject(path)) : parseStyle(await textOf(path), path)
