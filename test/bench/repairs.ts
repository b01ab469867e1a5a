// Memory over a long LNS stage: npx tsx --expose-gc test/bench/repairs.ts [repairs]
import { makeStage, REPAIR_MODELS } from '@core/model/schedule'
import { runLns } from '@main/solver/lns/lns-stage'
import { Random } from '@main/solver/problem/random'
import { randomDataset, randomMap } from '../support/generate'
import { publishedProblem, stageContext } from '../support/stage'
import { printHeading, printRow } from './measure'

const REPAIRS = Number(process.argv[2] ?? 10_000)
const READINGS = 10
/** A map soon has nothing left to gain, and HiGHS then has no need to branch; so each few repairs start from a new one. */
const REPAIRS_FOR_A_MAP = 10

const grid = { rows: 8, cols: 8 }
const megabytes = (bytes: number) => (bytes / 2 ** 20).toFixed(1)

async function main(collect: () => void) {
  const random = new Random(1)
  const problem = publishedProblem(randomDataset(random, 3), { grid })
  printHeading(
    'Memory over repairs, in MB',
    'Repairs',
    'Kept',
    'Failed',
    'JavaScript',
    'WebAssembly and buffers',
    'Process',
  )
  const total = { kept: 0, failed: 0 }
  for (let round = 1; round * REPAIRS_FOR_A_MAP <= REPAIRS; round++) {
    const repair = REPAIR_MODELS[round % REPAIR_MODELS.length]
    const stage = makeStage('lns', grid, { iterations: REPAIRS_FOR_A_MAP, mu: 1, repair })
    const { repairs } = await runLns(problem, stage, randomMap(random, 3, grid), stageContext(round))
    total.kept += repairs.kept
    total.failed += repairs.failed
    const done = round * REPAIRS_FOR_A_MAP
    if (done % (REPAIRS / READINGS) >= REPAIRS_FOR_A_MAP) continue
    collect()
    const { heapUsed, external, rss } = process.memoryUsage()
    printRow(done, total.kept, total.failed, ...[heapUsed, external, rss].map(megabytes))
  }
}

if (!globalThis.gc) throw new Error('Run this with --expose-gc, so that garbage is not counted.')
void main(globalThis.gc)
