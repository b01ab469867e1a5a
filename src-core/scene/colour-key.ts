export interface KeyEntry {
  name: string
  colour: string
  /** Striped, as the regions with no value are. */
  hatched?: boolean
  /** A category of the data, whose colour and place the user may choose. */
  isCategory?: boolean
}

/** A bar of colours from the least value to the greatest. */
export interface RampKey {
  /** Steps of equal width. A smooth ramp has many. */
  colours: string[]
  isSmooth: boolean
  /** `at` runs from 0 to 1 along the bar. */
  ticks: { value: number; at: number; name: string }[]
}

/** What the colours mean, the same for every period. It is empty if they only tell items apart. */
export interface ColourKey {
  keyTitle: string
  ramp: RampKey | null
  key: KeyEntry[]
}

export interface Colouring extends ColourKey {
  /** As #rrggbb, for each period and each of its items. */
  colours: string[][]
  /** In the same form: the items that have no value to show. */
  missing: boolean[][] | null
  /** Whether each outermost group has a colour of its own. */
  showsGroups: boolean
  /** Where the style could not be followed. */
  notices: string[]
}

export const plainColouring = (colours: string[][]): Colouring => ({
  colours,
  missing: null,
  showsGroups: false,
  keyTitle: '',
  ramp: null,
  key: [],
  notices: [],
})
