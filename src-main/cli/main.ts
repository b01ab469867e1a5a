import { Command, CommanderError } from 'commander'
import { InputError } from '@core/model/errors'
import { version } from '../../package.json'
import { Stopped } from '../workers/pool'
import { addExportCommand } from './export'
import { addFrontierCommand } from './frontier'
import { addInspectCommand } from './inspect'
import { addSolveCommand } from './solve'

const BAD_INPUT = 2

const program = new Command('boxmap')
  .description('Space-filling maps in which area shows weight and distance shows dissimilarity.')
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'boxmap:')) })

for (const addCommand of [addSolveCommand, addExportCommand, addInspectCommand, addFrontierCommand]) addCommand(program)

function exitStatusOf(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode && BAD_INPUT
  if (error instanceof InputError) console.error(`boxmap: ${error.message}`)
  else if (error instanceof Stopped) console.error('boxmap: Stopped before there was a map, so nothing was written.')
  else console.error(error)
  return error instanceof InputError ? BAD_INPUT : 1
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))
program.parseAsync().catch((error: unknown) => (process.exitCode = exitStatusOf(error)))
