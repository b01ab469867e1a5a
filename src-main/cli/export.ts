import type { Command } from 'commander'
import { InputError } from '@core/model/errors'
import { OUTPUT_OPTIONS, type OutputOptions } from '@core/options/output-options'
import { opened } from '../library/flow/inputs'
import { needsMap } from '../library/flow/render-project'
import { checkOutputs, ENDINGS, formatOf, writeOutputs } from '../library/flow/write-outputs'
import { addOptions, outputFiles } from './add-options'
import { printNotices } from './progress'

async function run(path: string, { output, ...options }: OutputOptions & { output: string[] }): Promise<void> {
  await checkOutputs(output, options)
  const project = await opened(path)
  if (!project.periods.some(({ map }) => map) && output.map(formatOf).some(needsMap))
    throw new InputError(`${path} holds no map to export. Make one with "boxmap solve".`)
  printNotices((await writeOutputs(project, output, options)).notices)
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
  addOptions(command, { ...outputFiles(`the files to write: ${ENDINGS.join(' ')}`), ...OUTPUT_OPTIONS }).action(run)
}
