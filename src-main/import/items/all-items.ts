import type { Column } from '@core/model/dataset'
import type { ItemFacts } from '@core/model/item-facts'
import type { CellPlace } from '@core/protocol/import'
import type { JoinKey } from './facts'

/** The items of one period, as weights or dissimilarities have them. */
export interface Listed {
  /** Null for a file without labels, whose order is that of the other. */
  labels: string[] | null
  size: number
  labelHeading?: string
  /** Where each label stands in the file. */
  labelCells?: (CellPlace | undefined)[]
  joinKeys?: () => JoinKey[]
  facts?: ItemFacts
}

/** The items of one file, over all its periods. */
export interface AllItems {
  /** For a file with no labels, the numbers of its rows. */
  labels: string[]
  labelled: boolean
  heading: string
  cells: (CellPlace | undefined)[]
  /** Each key and each column has a value for every label. */
  keys: () => JoinKey[]
  columns: () => Column[]
}

export const labelsOf = ({ labels, size }: Pick<Listed, 'labels' | 'size'>): string[] =>
  labels ?? Array.from({ length: size }, (_, item) => String(item + 1))

/** Every item of any period, as the first period that has it does. */
export function allItemsOf(lists: Listed[]): AllItems {
  const firsts = new Map<string, [list: Listed, item: number]>()
  for (const each of lists)
    labelsOf(each).forEach((label, item) => firsts.has(label) || firsts.set(label, [each, item]))
  const places = [...firsts.values()]
  function gathered<Texts extends Column>(textsOf: (list: Listed) => Texts[]): () => Texts[] {
    let all: Texts[] | undefined
    const gather = () => {
      const byList = new Map([...new Set(places.map(([each]) => each))].map((each) => [each, textsOf(each)]))
      const valuesOf = (name: string) =>
        places.map(([each, item]) => byList.get(each)!.find((key) => key.name === name)?.values[item] ?? '')
      return byList.get(lists[0])?.map((key) => ({ ...key, values: valuesOf(key.name) })) ?? []
    }
    return () => (all ??= gather())
  }
  return {
    labels: [...firsts.keys()],
    labelled: lists[0].labels !== null,
    heading: lists[0].labelHeading ?? '',
    cells: places.map(([each, item]) => each.labelCells?.[item]),
    keys: gathered(({ joinKeys }) => joinKeys?.() ?? []),
    columns: gathered(({ facts }) => [
      ...(facts?.columns ?? []),
      ...(facts?.groups ? [{ name: '', values: facts.groups }] : []),
    ]),
  }
}
