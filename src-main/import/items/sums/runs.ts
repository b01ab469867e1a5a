// Sums that stand directly above or below their parts, to any depth: a nation, its regions, and their states.
import { claim, FAIR, STRONG, type Claim } from '../../base/evidence'
import { chanceOf, LEAST_TELLING_SUM, RARE, slackOf, totalOf, type Amount, type SumFinder } from './amounts'

interface Branch {
  amount: Amount
  /** Empty for a row that is no sum. */
  parts: Branch[]
  /** That the parts agree with it by accident. */
  chance: number
}

const leafOf = (amount: Amount): Branch => ({ amount, parts: [], chance: 1 })
const sumsIn = (branch: Branch): Branch[] => (branch.parts.length ? [branch, ...branch.parts.flatMap(sumsIn)] : [])
const leavesIn = (branch: Branch): Amount[] => (branch.parts.length ? branch.parts.flatMap(leavesIn) : [branch.amount])
const weightOf = (branches: Branch[]) => totalOf(branches.map(({ amount }) => amount))

/** In a long table, a row now and then equals the next few by accident. */
const MOST_ACCIDENTAL_PARTS = 5

/** A sum of few rows, taken for a plain row after all. */
const undone = (branch: Branch): Branch[] =>
  branch.parts.length <= MOST_ACCIDENTAL_PARTS && branch.parts.every(({ parts }) => !parts.length)
    ? [leafOf(branch.amount), ...branch.parts]
    : [branch]

/** The parts of `amount` at the end of `open`, and how many branches of it they use up. */
function partsFor(amount: Amount, open: Branch[], grain: number, expand: (branch: Branch) => Branch[]) {
  const parts: Branch[] = []
  for (let used = 1, sum = 0; used <= open.length; used++) {
    const more = expand(open[open.length - used])
    parts.push(...more)
    sum += weightOf(more)
    const slack = slackOf(amount.value, parts.length, grain)
    // The District of Columbia is a state's row, and then that of its one county.
    const isSame = parts.length === 1 && parts[0].amount.label.startsWith(amount.label)
    if (Math.abs(sum - amount.value) <= slack && (parts.length > 1 || isSame)) return { parts, used }
    if (sum > amount.value + slack) break
  }
  return null
}

/** The trees in which each row sums up those that come just before it in `rows`. */
function treesOf(rows: Amount[], grain: number): Branch[] {
  const open: Branch[] = []
  for (const amount of rows) {
    const found =
      amount.value > 0 && (partsFor(amount, open, grain, (branch) => [branch]) ?? partsFor(amount, open, grain, undone))
    if (!found) open.push(leafOf(amount))
    else {
      const { parts, used } = found
      const chance = chanceOf(amount.value, parts.length, grain, amount.value / parts.length)
      open.splice(-used, used, { amount, parts, chance: parts.length > 1 ? chance : 1 })
    }
  }
  return open
}

const chanceOfAll = (sums: Branch[]) => sums.reduce((product, { chance }) => product * chance, 1)

/** Such as Puerto Rico, which is listed with the states and is not in their total. */
const OUTSIDE_SHARE = 0.03

/** Where the other rows add up to a sum once more, its own parts were sums too, as regions are of states. */
function partsCountedTwice(sum: Branch, trees: Branch[]): Amount[] {
  const [parts, others] = [leavesIn(sum), trees.filter((tree) => tree !== sum)]
  const excess = weightOf(others) / sum.amount.value - 1
  return others.length > parts.length && excess > -1e-6 && excess < OUTSIDE_SHARE ? parts : []
}

/** Several sums that leave no row out are hardly chance, however round their numbers. */
const CHANCE_OF_A_WHOLE_TABLE = 0.25

function judgeTrees(trees: Branch[], rowCount: number, evidence: string): Claim<Amount[]> | null {
  const roots = trees.filter(({ parts }) => parts.length)
  const sums = roots.flatMap(sumsIn)
  const amountsOf = (some: Branch[]) => some.map(({ amount }) => amount)
  const covered = weightOf(roots) / weightOf(trees)
  if (sums.length > 1 && covered > 1 - OUTSIDE_SHARE && chanceOfAll(sums) * rowCount < RARE)
    return claim(amountsOf(sums), STRONG, evidence)
  // Alone, a sum must be one that chance would not give anywhere in so long a table.
  const sure = roots.filter((root) => chanceOfAll(sumsIn(root)) * rowCount < RARE / 10)
  if (sure.length)
    return claim(
      sure.flatMap((root) => [...amountsOf(sumsIn(root)), ...partsCountedTwice(root, trees)]),
      STRONG,
      evidence,
    )
  const telling = sums.length > 1 && sums.every(({ amount }) => amount.value >= LEAST_TELLING_SUM)
  return telling && roots.length === trees.length && chanceOfAll(sums) <= CHANCE_OF_A_WHOLE_TABLE
    ? claim(amountsOf(sums), FAIR, evidence)
    : null
}

export const sumsAboveParts: SumFinder = ({ rows, grain }) =>
  judgeTrees(treesOf([...rows].reverse(), grain), rows.length, 'the rows below')

export const sumsBelowParts: SumFinder = ({ rows, grain }) =>
  judgeTrees(treesOf(rows, grain), rows.length, 'the rows above')
