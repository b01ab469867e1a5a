// Colours come from the data first, and change only where the map puts two that look alike side by side.
// So they hardly change from run to run, or while a map is painted.
import { bordersOf, type Pair } from '../measure/borders'
import { sharesOf } from '../model/dataset'
import type { Period, Project } from '../project/project'
import { alikePairs } from './alike-pairs'
import { apartness, CLEARLY_APART } from './palette'
import { paletteOf } from './schemes'

/** An item, through all periods. */
interface ColouredItem {
  label: string
  share: number
  colour: string
  fixed: boolean
  /** Each with the weight of a clash between the two. */
  alike: Map<ColouredItem, number>
  touching: Map<ColouredItem, number>
}

/** The eye takes in this many of the largest regions together, so they differ as neighbours do. */
const LARGEST = 4

/** Heaviest first. */
function colouredItemsOf(periods: Period[]): ColouredItem[] {
  const byLabel = new Map<string, ColouredItem>()
  for (const { dataset, map } of periods) {
    const shares = sharesOf(dataset)
    const nodes = dataset.labels.map((label, item) => {
      const node = byLabel.get(label) ?? {
        label,
        share: 0,
        colour: '',
        fixed: false,
        alike: new Map(),
        touching: new Map(),
      }
      node.share += shares[item] / periods.length
      byLabel.set(label, node)
      return node
    })
    const join = (pairs: Pair[], by: 'alike' | 'touching') => {
      for (const { r: a, s: b } of pairs) {
        nodes[a][by].set(nodes[b], 1)
        nodes[b][by].set(nodes[a], 1)
      }
    }
    join(alikePairs(dataset), 'alike')
    if (map) join(bordersOf(map, nodes.length), 'touching')
  }
  const sorted = [...byLabel.values()].sort((a, b) => b.share - a.share)
  const largest = sorted.slice(0, LARGEST)
  for (const node of largest) for (const other of largest) if (other !== node) node.touching.set(other, 1)
  return sorted
}

const likenesses = new Map<string, number>()

/** 0 for colours that are clearly apart; otherwise from 1 up to 4, for the same colour. */
function likeness(a: string, b: string): number {
  if (!b) return 0
  if (!likenesses.has(a + b)) {
    const short = 1 - apartness(a, b) / CLEARLY_APART
    likenesses.set(a + b, short > 0 ? 1 + 3 * short : 0)
  }
  return likenesses.get(a + b)!
}

function clash(colour: string, others: Map<ColouredItem, number>): number {
  let sum = 0
  for (const [other, weight] of others) sum += weight * likeness(colour, other.colour)
  return sum
}

const cheapest = (palette: readonly string[], cost: (colour: string) => number): string =>
  palette.map((colour) => ({ colour, cost: cost(colour) })).reduce((a, b) => (b.cost < a.cost ? b : a)).colour

/** An item with this share of a map or more sets its look, so lighter items give way to it. */
const PROMINENT = 0.08
/** Passes in a row that may bring no gain. In a series, an item has many neighbours over time, and many are needed. */
const PATIENCE = 40

const rivalsOf = (node: ColouredItem): ColouredItem[] =>
  [...node.touching.keys()].filter(({ colour }) => likeness(node.colour, colour))

/**
 * Recolours items that look like a neighbour. A clash weighs more with each pass that it survives, so it moves on
 * until it reaches an item with a choice. The best colouring is kept.
 */
function separate(nodes: ColouredItem[], recolour: (node: ColouredItem) => void): void {
  const lightestFirst = nodes.filter(({ fixed }) => !fixed).reverse()
  const mustYield = (node: ColouredItem) =>
    rivalsOf(node).some((rival) => node.share < PROMINENT || rival.fixed || rival.share >= node.share)
  let best = { trouble: Infinity, pass: 0, colours: [] as string[] }
  for (let pass = 0; best.trouble && pass <= best.pass + PATIENCE; pass++) {
    let trouble = 0
    for (const node of lightestFirst) if (mustYield(node)) recolour(node)
    for (const node of lightestFirst)
      for (const rival of rivalsOf(node)) {
        trouble += likeness(node.colour, rival.colour)
        node.touching.set(rival, node.touching.get(rival)! + 1)
      }
    if (trouble < best.trouble) best = { trouble, pass, colours: nodes.map(({ colour }) => colour) }
  }
  nodes.forEach((node, at) => (node.colour = best.colours[at]))
}

/** Beside a clash with an item that is only alike, which costs 1 to 4: a clash with one that touches is far worse. */
const PRICE_OF_CLASH = 1e4
/** So is a colour used twice, while there are colours enough for all. */
const PRICE_OF_SHARING = 100

function assignColours(nodes: ColouredItem[], palette: readonly string[]): void {
  const uses = new Map<string, number>()
  const use = (colour: string, by: number) => uses.set(colour, (uses.get(colour) ?? 0) + by)
  const paint = (node: ColouredItem, colour: string) => {
    use(node.colour, -1)
    use((node.colour = colour), 1)
  }
  const priceOfUse = nodes.length <= palette.length ? PRICE_OF_SHARING : palette.length / nodes.length
  const byData = (node: ColouredItem, colour: string) =>
    clash(colour, node.alike) + priceOfUse * (uses.get(colour) ?? 0)
  for (const { colour } of nodes) use(colour, 1)
  for (const node of nodes)
    if (!node.colour)
      paint(
        node,
        cheapest(palette, (colour) => byData(node, colour)),
      )

  const trade = (a: ColouredItem, b: ColouredItem) => ([a.colour, b.colour] = [b.colour, a.colour])
  const tradeHelps = (a: ColouredItem, b: ColouredItem) => {
    trade(a, b)
    if (!rivalsOf(a).length && !rivalsOf(b).length) return true
    trade(a, b)
    return false
  }
  // While each item has a colour of its own, a trade keeps it so.
  const traders = nodes.length <= palette.length ? nodes.filter(({ fixed }) => !fixed).reverse() : []
  separate(nodes, (node) => {
    if (traders.some((other) => tradeHelps(node, other))) return
    paint(
      node,
      cheapest(palette, (colour) => PRICE_OF_CLASH * clash(colour, node.touching) + byData(node, colour)),
    )
  })
}

/** Refits, improvements and edits by hand keep every colour, even if two alike then meet. */
const keepsEveryColour = ({ periods }: Project): boolean =>
  periods.some(({ map, run }) => map && (!run || run.mode === 'improve')) ||
  periods.every(({ map, run }) => !map || run?.mode === 'refit')

/** The colour of each label when the map is coloured by item. It is the same in every period. */
export function itemColours(project: Project): Map<string, string> {
  const byLabel = (entries: Project['style']['colours']) => new Map(entries.map(({ label, colour }) => [label, colour]))
  const [chosen, kept] = [byLabel(project.style.colours), byLabel(project.style.keptColours)]
  const keepsAll = keepsEveryColour(project)
  const nodes = colouredItemsOf(project.periods)
  for (const node of nodes) {
    node.colour = chosen.get(node.label) ?? kept.get(node.label) ?? ''
    node.fixed = chosen.has(node.label) || (keepsAll && kept.has(node.label))
  }
  assignColours(nodes, paletteOf(project.style))
  return new Map(nodes.map(({ label, colour }) => [label, colour]))
}

/** Records the present colours, so that they outlive a change of data. */
export const keepColours = (project: Project): Project => ({
  ...project,
  style: { ...project.style, keptColours: [...itemColours(project)].map(([label, colour]) => ({ label, colour })) },
})
