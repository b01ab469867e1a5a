// The figures that judge a change to the solver: means over all the data, with their spread over seeds.
import { deviation, mean } from 'd3-array'
import { datasetsIn } from '../datasets'
import { headingsOf, OF_READING, written } from '../figures'
import { printHeading, printRow, solveWith } from '../measure'
import { pastCommand } from '../past-commit'

const KEYS = [...OF_READING.filter((key) => !key.endsWith('Convexity')), 'seconds']

/** `bySeed` has a list of results for each seed. The spread is the standard deviation of the seeds' means. */
const meansOf = (bySeed) =>
  KEYS.map((key) => {
    const means = bySeed.map((results) => mean(results, (result) => result[key]))
    if (means[0] === undefined) return ''
    return written(key, mean(means)) + (means.length > 1 ? ` ± ${written(key, deviation(means))}` : '')
  })

/** Each seed runs with both commands in turn, so that a change in the machine's speed touches both alike. */
export function means({ folders, seeds, beside }) {
  const commands = [undefined, ...(beside ? [pastCommand(beside)] : [])]
  const all = commands.map(() => seeds.map(() => []))
  printHeading('Means over all the data', 'Data', ...headingsOf(KEYS))
  for (const { name, args } of datasetsIn(folders)) {
    seeds.forEach((seed, at) =>
      commands.forEach((command, version) =>
        all[version][at].push(solveWith(null, [...args, '--seed', seed], { command })),
      ),
    )
    const latest = (version) => meansOf(all[version].map((results) => results.slice(-1)))
    printRow(name, ...latest(0))
    if (beside) printRow(`${name} at ${beside}`, ...latest(1))
  }
  printRow('**Mean**', ...meansOf(all[0]))
  if (beside) printRow(`**Mean** at ${beside}`, ...meansOf(all[1]))
}
