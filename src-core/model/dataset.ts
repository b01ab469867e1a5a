import type { Derivation } from './derivation'
import type { Polygon } from './outline'

export interface Place {
  lat: number
  lon: number
  /** The item's true place is not known. This one only sets it apart from the others. */
  standIn?: true
}

/** A column of the user's table, as the text that its cells held; '' for an empty one. */
export interface Column {
  name: string
  values: string[]
  /** Set where its file has decimal commas, so that 1.250 is more than a thousand. */
  decimal?: 'comma'
}

/** Items are numbered by their position in `labels`. A dataset is never changed in place. */
export interface Dataset {
  /** Distinct and not empty. */
  labels: string[]
  /** Positive, in the user's own unit. */
  weights: number[]
  /** What the weights measure, from the heading of their column; absent where that says nothing, as "weight" does. */
  weightName?: string
  /** n × n by rows: symmetric, not negative, 0 on the diagonal, NaN for a pair with no dissimilarity. */
  dissimilarity: Float64Array
  /** What the dissimilarities came from, if from places, neighbours or features. */
  derivation?: Derivation
  /** One for each item, '' for an item in no group. */
  groups: string[] | null
  /** The levels within `groups`, outermost first, each in the same form. A name counts only within its parent. */
  subgroups?: string[][]
  /** All of the user's columns, those of the labels, weights and groups too. Their names differ, and each has a value for every item. */
  columns?: Column[]
  /** Where each item lies on Earth. A fresh map of such data has north up. */
  places: Place[] | null
  /** By item: its simplified land, with points as [lon, lat] like `places`; none for an item that has only a place. */
  shapes?: Polygon[][]
}

/** The weights, scaled to sum to 1. */
export function sharesOf({ weights }: Pick<Dataset, 'weights'>): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  return weights.map((weight) => weight / total)
}

export const indexByLabel = (labels: string[]): Map<string, number> =>
  new Map(labels.map((label, item) => [label, item]))

/** The greatest dissimilarity, as a unit for the others; 1 if there is none above 0. */
export function greatestOf(dissimilarity: Float64Array): number {
  let most = 0
  for (let pair = 0; pair < dissimilarity.length; pair++) if (dissimilarity[pair] > most) most = dissimilarity[pair]
  return most || 1
}

/** False for a plain table of weights, whose map has areas and shapes but no distances to be true to. */
export function hasDissimilarities({ labels, dissimilarity }: Pick<Dataset, 'labels' | 'dissimilarity'>): boolean {
  const n = labels.length
  for (let r = 1; r < n; r++) for (let s = 0; s < r; s++) if (dissimilarity[r * n + s] >= 0) return true
  return false
}
