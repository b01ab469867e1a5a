import type { Dataset } from '@core/model/dataset'
import { mergeFacts, pickFacts } from '@core/model/item-facts'
import { count, list, quote } from '@core/text/words'
import type { PeriodData } from '@core/project/project'
import { joinSides, labelsOf, type Join, type Sides } from './join'
import { DataError, dropsIncomplete, type Reading } from './reading'
import { tellOfIslands } from './relation/neighbours'
import { checkSizes, symmetricMatrix, type Relation } from './relation/relation'
import { describePlace, excerpt } from './table/table'
import type { WeightList } from './weights'

/** An item on its way into a dataset: its positions among the weights and in the relation (−1 for an island). */
interface Member {
  label: string
  own: number
  other: number
}

/** The labels of the items that were left off, by cause. */
interface Omissions {
  zero: Set<string>
  missing: Set<string>
  unrelated: Set<string>
}

/** With no file of weights, every item of each period weighs 1. */
export const equalWeights = (relations: Relation[]): WeightList[] =>
  relations.map((relation) => ({
    period: relation.period,
    labels: labelsOf(relation),
    keys: null,
    weights: Array<number>(relation.size).fill(1),
    facts: { groups: null },
    places: null,
    labelCells: [],
    weightCells: [],
  }))

/** With no dissimilarities, every pair of each period is missing. */
export function withoutRelations(lists: WeightList[], name: string): Relation[] {
  checkSizes(
    name,
    lists.map(({ weights }) => weights.length),
  )
  return lists.map(({ period, labels, keys, weights: { length: size } }) => ({
    period,
    labels: keys ?? labels,
    size,
    values: symmetricMatrix(size, () => NaN),
  }))
}

/** A file with no periods serves each period of the other. */
function pairPeriods({ weights, relations }: Sides, reading: Reading): [WeightList, Relation][] {
  if (!relations.lists[0].period) return weights.lists.map((own) => [own, relations.lists[0]])
  if (!weights.lists[0].period) return relations.lists.map((relation) => [weights.lists[0], relation])
  const [ours, theirs] = [weights, relations].map(({ lists }) => lists.map(({ period }) => period))
  const lone = [...ours.filter((name) => !theirs.includes(name)), ...theirs.filter((name) => !ours.includes(name))]
  const shared = weights.lists.filter(({ period }) => theirs.includes(period))
  const message = `Only one of ${weights.origin.name} and ${relations.origin.name} has ${lone.length > 1 ? 'the periods' : 'the period'} ${list(lone.map(quote))}.`
  if (!shared.length) throw new DataError(message)
  if (lone.length) reading.notify(`${message} There is no map for ${lone.length > 1 ? 'those' : 'it'}.`)
  return shared.map((own) => [own, relations.lists[theirs.indexOf(own.period)]])
}

function membersOf(
  own: WeightList,
  relation: Relation,
  join: Join,
  sides: Sides,
  left: Omissions,
  reading: Reading,
): Member[] {
  const position = new Map(labelsOf(relation).map((label, item) => [label, item]))
  return own.weights.flatMap((weight, item) => {
    const { label, partner } = join(own, item)
    const other = partner === null ? -1 : (position.get(partner) ?? -1)
    const related = other >= 0 || relation.omitsIslands
    // In a series, a blank is how an item comes and goes.
    if (Number.isNaN(weight) && !own.period && !dropsIncomplete(reading)) {
      const cell = own.weightCells[item]
      const message = `${describePlace(sides.weights.origin, cell)}: ${excerpt(label)} has no weight. Give it one, or leave it off the map.`
      const blanks = own.weightCells.filter((_, at) => Number.isNaN(own.weights[at]))
      throw new DataError(message, blanks.slice(0, 50), { key: 'incomplete', answers: ['drop'] })
    }
    if (!(weight > 0)) left[weight === 0 ? 'zero' : 'missing'].add(label)
    else if (!related && partner !== null && own.period) left.unrelated.add(label)
    return weight > 0 && related ? [{ label, own: item, other }] : []
  })
}

function datasetOf(members: Member[], own: WeightList, relation: Relation): Dataset {
  const { size, values, beyond = NaN } = relation
  const others = Int32Array.from(members, ({ other }) => other)
  const same = members.length === size && others.every((other, item) => other === item)
  const pick = <Entry>(ours: Entry[] | null, theirs: Entry[] | null | undefined) =>
    ours
      ? members.map((member) => ours[member.own])
      : theirs && !others.includes(-1)
        ? members.map(({ other }) => theirs[other])
        : null
  const ourFacts = pickFacts(
    own.facts,
    members.map((member) => member.own),
  )
  return {
    labels: members.map(({ label }) => label),
    weights: members.map((member) => own.weights[member.own]),
    dissimilarity: same
      ? values
      : symmetricMatrix(members.length, (a, b) =>
          others[a] < 0 || others[b] < 0 ? beyond : values[others[a] * size + others[b]],
        ),
    ...(own.name && { weightName: own.name }),
    ...mergeFacts(ourFacts, pickFacts(relation.facts ?? { groups: null }, [...others])),
    places: pick(null, relation.places) ?? pick(own.places, null),
  }
}

function tellOfMissingPairs(periods: PeriodData[], name: string, reading: Reading): void {
  let [missing, pairs, example] = [0, 0, '']
  const loose = new Set<string>()
  for (const { dataset } of periods) {
    const { labels, dissimilarity } = dataset
    pairs += (labels.length * (labels.length - 1)) / 2
    labels.forEach((label, a) => {
      let gaps = 0
      for (let b = 0; b < labels.length; b++) {
        if (!Number.isNaN(dissimilarity[a * labels.length + b])) continue
        gaps++
        example ||= `${quote(label)} and ${quote(labels[b])}`
      }
      missing += gaps / 2
      if (gaps && gaps === labels.length - 1) loose.add(label)
    })
  }
  if (!missing) return
  if (missing === pairs) throw new DataError(`${name} gives no dissimilarity for any pair of items.`)
  const which = missing > 1 ? `${count(missing, 'pair')} of ${pairs.toLocaleString('en')} are` : '1 pair is'
  reading.notify(`${which} missing from ${name} and left out of the fit${missing > 1 ? ', such as' : ':'} ${example}.`)
  if (loose.size)
    reading.notify(`With no dissimilarity to any other item, ${list([...loose].map(quote))} may lie anywhere.`)
}

/** One dataset for each period, in the order of the weights and with their spelling. */
export function assemble(sides: Sides, reading: Reading, related = true): PeriodData[] {
  const join = joinSides(sides, reading)
  const left: Omissions = { zero: new Set(), missing: new Set(), unrelated: new Set() }
  const all = pairPeriods(sides, reading).map(([own, relation]) => ({
    own,
    relation,
    members: membersOf(own, relation, join, sides, left, reading),
  }))
  const filled = all.filter(({ members }) => members.length)
  const { name } = sides.weights.origin
  if (!filled.length) throw new DataError(`${name} has no item with a weight above 0.`)
  checkSizes(
    name,
    filled.map(({ members }) => members.length),
  )
  const where = all.length > 1 ? 'Left off some maps' : 'Left off the map'
  const causes = { zero: 'a weight of zero', missing: 'a missing weight', unrelated: 'lack of dissimilarities' }
  for (const cause of ['zero', 'missing', 'unrelated'] as const)
    if (left[cause].size) reading.notify(`${where} for ${causes[cause]}: ${list([...left[cause]].map(quote), 10)}.`)
  const periods = filled.map(({ own, relation, members }) => {
    const islands = members.filter(({ other }) => other < 0).map(({ label }) => label)
    tellOfIslands(islands, relation.beyond!, sides.relations.origin.name, reading)
    return { name: own.period || relation.period, dataset: datasetOf(members, own, relation) }
  })
  if (filled.length < all.length)
    reading.notify(`There is no map for ${count(all.length - filled.length, 'period')} with no items.`)
  if (related) tellOfMissingPairs(periods, sides.relations.origin.name, reading)
  return periods
}
