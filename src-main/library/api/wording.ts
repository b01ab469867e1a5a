// The flow's messages name flags. A program knows them as options.
import { InputError } from '@core/model/errors'
import { DATA_OPTIONS } from '@core/options/data-options'
import { flagOf } from '@core/options/option'
import { OUTPUT_OPTIONS } from '@core/options/output-options'
import { FRONTIER_OPTIONS, SOLVE_OPTIONS } from '@core/options/solve-options'

const NAMES = new Map(
  Object.keys({ ...DATA_OPTIONS, ...SOLVE_OPTIONS, ...FRONTIER_OPTIONS, ...OUTPUT_OPTIONS }).map((name) => [
    flagOf(name),
    name,
  ]),
)

/** The word after a flag is taken for its value only where it ends an answer, as in "Use --kind flow or --kind none." */
const FLAG = /(?<=^|[ (])(--[a-z-]+)(?: ("[^"]*"|[a-z\d][\w,-]*)(?= or --|\.$))?/g

export const reworded = (message: string): string =>
  message.replace(FLAG, (whole, flag: string, value?: string) => {
    const name = NAMES.get(flag)
    if (!name) return whole
    return value === undefined ? `\`${name}\`` : `\`${name}: ${value.startsWith('"') ? value : `"${value}"`}\``
  })

/** Runs a public function, whose refusals are then plain InputErrors that name options. */
export async function inLibraryWords<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    throw error instanceof InputError ? new InputError(reworded(error.message), error.fault) : error
  }
}
