import { houseStyleOf } from '@core/edit/restyle'
import { InputError } from '@core/model/errors'
import type { HouseStyle } from '@core/model/house-style'
import { styledProject } from '@core/options/output-options'
import type { Project } from '@core/project/project'
import { fontProblem, holdsProject, readHouseStyle } from '../node/files'
import { isOpen, opened, type OutputInputs, type ProjectInput } from './inputs'
import type { Loaded } from './load-data'

async function houseStyleIn(input: ProjectInput): Promise<HouseStyle> {
  if (typeof input === 'string') return readHouseStyle(input)
  if (isOpen(input) || (await holdsProject(input))) return houseStyleOf(await opened(input))
  const { parseStyle } = await import('@core/project/style-file')
  return parseStyle(new TextDecoder().decode(input.bytes), input.name)
}

/** Lays a house style over a project, and the other options over that. Refuses a column or a font that is not there. */
export async function withOutputOptions(project: Project, { style, ...options }: OutputInputs): Promise<Loaded> {
  const styled = styledProject(project, options, style === undefined ? null : await houseStyleIn(style))
  const problem = options.font && (await fontProblem(options.font))
  if (problem) throw new InputError(problem)
  return styled
}
