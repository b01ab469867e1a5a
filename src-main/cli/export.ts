import type { Command } from 'commander'
import { InputError } from '@core/model/errors'
import { isProjectName } from '@core/protocol/bridge'
import { addOutputOptions, checkOutputs, isStyleName, writeOutputs, type OutputOptions } from './output-options'

async function run(path: string, options: OutputOptions): Promise<void> {
  await checkOutputs(options)
  const project = await (await import('../storage/project-file')).readProject(path)
  if (
    !project.periods.some(({ map }) => map) &&
    !options.output.every((output) => isProjectName(output) || isStyleName(output))
  )
    throw new InputError(`${path} holds no map to export. Make one with "boxmap solve".`)
  await writeOutputs(project, options)
}

export function addExportCommand(program: Command): void {
  const command = program
    .command('export')
    .summary("write a project's map as pictures, a report or tables")
    .description('Writes the map that a project holds. Options that are not given are as the project remembers them.')
    .argument('<project>', 'a .boxmap file')
    .addHelpText(
      'after',
      '\nExamples:\n' +
        '  boxmap export map.boxmap -o map.png -o report.pdf\n' +
        '  boxmap export map.boxmap --map-only --no-title --width 85mm -o figure.pdf',
    )
  addOutputOptions(command).action(run)
}
