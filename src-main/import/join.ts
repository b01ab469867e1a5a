// Which item of the weights is which item of the dissimilarities.
import { count, list } from '@core/text/words'
import type { CellPlace } from '@core/protocol/import'
import { isCounting, mangledKey, matchLabels, nearestLabel, plainKey } from './labels'
import { DataError, dropsIncomplete, type Reading } from './reading'
import type { Relation } from './relation/relation'
import { describePlace, excerpt, type Origin } from './table/table'
import type { WeightList } from './weights'

export interface Sides {
  weights: { origin: Origin; lists: WeightList[] }
  relations: { origin: Origin; lists: Relation[]; cutShort: boolean }
}

/** For an item of a list of weights: its label, and its label among the dissimilarities if it has one. */
export type Join = (weights: WeightList, item: number) => { label: string; partner: string | null }

export const labelsOf = ({ labels, size }: Pick<Relation, 'labels' | 'size'>): string[] =>
  labels ?? Array.from({ length: size }, (_, item) => String(item + 1))

/** Every label of any period, with the first cell that has it. */
function allLabels(
  lists: { labels: string[]; cells: (CellPlace | undefined)[] }[],
): Map<string, CellPlace | undefined> {
  const all = new Map<string, CellPlace | undefined>()
  for (const { labels, cells } of lists) labels.forEach((label, at) => all.has(label) || all.set(label, cells[at]))
  return all
}

function byOrder({ weights, relations }: Sides, reading: Reading): Join {
  const [[own], [relation]] = [weights.lists, relations.lists]
  const [first, second] = [weights.origin.name, relations.origin.name]
  const bare = own.labels ? second : first
  if (
    weights.lists.some((other) => other.weights.length !== relation.size) ||
    relations.lists.some(({ size }) => size !== relation.size)
  )
    throw new DataError(
      `${first} has ${count(own.weights.length, 'item')} and ${second} has ${relation.size}. They must agree, since ${bare} has no labels to match them by.`,
    )
  if (own.labels || relation.labels)
    reading.notify(`${bare} has no labels, so its items were taken in the order of ${own.labels ? first : second}.`)
  const theirs = labelsOf(relation)
  const ours = own.labels && !(isCounting(own.labels) && relation.labels) ? own.labels : theirs
  const position = new Map(own.labels?.map((label, item) => [label, item]))
  return (period, item) => {
    const at = position.get(period.labels?.[item] ?? '') ?? item
    return { label: ours[at], partner: theirs[at] }
  }
}

interface Stray {
  label: string
  cell: CellPlace | undefined
  origin: Origin
  other: Origin
  candidates: string[]
}

function unmatchedError(strays: Stray[]): DataError {
  const [{ label, cell, origin, other, candidates }] = strays
  const nearest = nearestLabel(label, candidates)
  const rest = strays.slice(1).filter((stray) => stray.label !== nearest)
  return new DataError(
    `${cell ? describePlace(origin, cell) : origin.name}: ${excerpt(label)} matches no label of ${other.name}` +
      (nearest === null ? '.' : `; the nearest is ${excerpt(nearest)}.`) +
      (rest.length ? ` Also unmatched: ${list(rest.map((stray) => excerpt(stray.label)))}.` : '') +
      ' Mend the labels, or leave such items off the map.',
    strays.slice(0, 50).flatMap((stray) => stray.cell ?? []),
    { key: 'incomplete', answers: ['drop'] },
  )
}

export function joinSides(sides: Sides, reading: Reading): Join {
  const { weights, relations } = sides
  if (!weights.lists[0].labels || !relations.lists[0].labels) return byOrder(sides, reading)
  const keysOf = (own: WeightList) => own.keys ?? own.labels!
  const ourCells = allLabels(weights.lists.map((own) => ({ labels: keysOf(own), cells: own.labelCells })))
  const theirCells = allLabels(
    relations.lists.map(({ labels, labelCells = [] }) => ({ labels: labels!, cells: labelCells })),
  )
  const [ours, theirs] = [[...ourCells.keys()], [...theirCells.keys()]]
  const match = matchLabels(ours, theirs, relations.cutShort)
  const hits = new Set(match.filter((at) => at >= 0))
  // Numbers in place of labels stand for the rows of the other file, in whatever order they are listed.
  const counted = [...theirs].sort((a, b) => Number(a) - Number(b))
  const positional = ours.length === theirs.length && !hits.size && isCounting(ours) !== isCounting(counted)
  if (positional) {
    const bare = isCounting(ours) ? weights : relations
    reading.notify(
      `${bare.origin.name} has numbers for labels, so its items were taken in the order of the other file.`,
    )
    ours.forEach((_, at) => (match[at] = theirs.indexOf(counted[at])))
    for (const at of match) hits.add(at)
  }
  const weighed = new Set(weights.lists.flatMap((own) => keysOf(own).filter((_, at) => own.weights[at] > 0)))
  const [ourRest, theirRest] = [ours.filter((_, at) => match[at] < 0), theirs.filter((_, at) => !hits.has(at))]
  const straysOf = (labels: string[], cells: typeof ourCells, origin: Origin, other: Origin, candidates: string[]) =>
    labels.map((label): Stray => ({ label, cell: cells.get(label), origin, other, candidates }))
  const islands = relations.lists[0].omitsIslands && !theirRest.length
  const strays = [
    ...straysOf(theirRest, theirCells, relations.origin, weights.origin, ourRest.length ? ourRest : ours),
    ...straysOf(
      islands ? [] : ourRest.filter((label) => weighed.has(label)),
      ourCells,
      weights.origin,
      relations.origin,
      theirRest.length ? theirRest : theirs,
    ),
  ]
  if (!relations.lists[0].omitsIslands)
    strays.sort((a, b) => Number(b.origin === weights.origin) - Number(a.origin === weights.origin))
  if (strays.length && (!dropsIncomplete(reading) || !hits.size)) throw unmatchedError(strays)
  const left = strays.filter(({ origin }) => origin !== weights.origin || !relations.lists[0].omitsIslands)
  if (left.length)
    reading.notify(`Left off the map, since only one file has them: ${list(left.map(({ label }) => excerpt(label)))}.`)
  const partners = new Map(ours.map((label, at) => [label, theirs[match[at]] ?? null]))
  return (own, item) => {
    const [label, partner] = [own.labels![item], partners.get(keysOf(own)[item])!]
    const mangled = partner !== null && plainKey(partner) !== label && mangledKey(partner) === label
    return { label: mangled || (positional && isCounting(ours)) ? partner : label, partner }
  }
}
