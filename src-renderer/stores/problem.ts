/** Something that is wrong, as the bar below the map tells it. */
export interface Problem {
  /** An error bars a run; a warning is of an invalid map; and info is of a valid one that edits have put out of true. */
  kind: 'error' | 'warning' | 'info'
  /** A paragraph for each. */
  messages: string[]
  /** To mark on the map. */
  cells: number[]
  offers: { label: string; accept: () => unknown }[]
}
