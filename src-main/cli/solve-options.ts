import { availableParallelism } from 'node:os'
import type { Command } from 'commander'
import { flagOf } from '@core/options/option'
import { SOLVE_OPTIONS, type SolveOptions as MapOptions } from '@core/options/solve-options'
import { addOptions, QUIET } from './add-options'

export { settingsWith } from '@core/options/solve-options'

export type SolveOptions = MapOptions & { quiet?: boolean }

/** More workers than this seldom have work, and each holds its own copy of the data. */
const MOST_DEFAULT_JOBS = 8

export const jobsOf = ({ jobs }: SolveOptions): number => jobs ?? Math.min(MOST_DEFAULT_JOBS, availableParallelism())

/** `without` names options that make no sense for the command, such as "--alpha". */
export function addSolveOptions(command: Command, without: string[] = []): Command {
  const kept = Object.entries(SOLVE_OPTIONS).filter(([name]) => !without.includes(flagOf(name)))
  return addOptions(command, { ...Object.fromEntries(kept), ...QUIET })
}
