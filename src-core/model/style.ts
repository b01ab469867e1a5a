export const COLOUR_MODES = ['item', 'group', 'value', 'error'] as const
export const LABEL_MODES = ['names', 'values', 'none'] as const
/** The first two run smoothly from colour to colour. The others put the values in classes. */
export const SCALES = ['continuous', 'log', 'quantile', 'equal', 'natural', 'breaks', 'categories'] as const
export const SEQUENTIAL_RAMPS = ['ocean', 'ember', 'blues', 'greens', 'reds', 'purples', 'viridis', 'magma'] as const
export const DIVERGING_RAMPS = ['red-blue', 'brown-teal', 'orange-purple', 'pink-green'] as const
export const RAMPS = [...SEQUENTIAL_RAMPS, ...DIVERGING_RAMPS] as const
export const PALETTES = ['boxmap', 'tableau', 'observable', 'okabe-ito', 'soft', 'dark', 'paired'] as const
export const DECIMAL_MARKS = ['point', 'comma'] as const

export const CLASS_COUNT = { least: 2, most: 9 }
export const BORDER_WIDTH = { least: 0, most: 5 }

export type Ramp = (typeof RAMPS)[number]
export type PaletteName = (typeof PALETTES)[number]

/** A colour, as #rrggbb, for the item or the category of this name. */
export interface NamedColour {
  label: string
  colour: string
}

/** How a map looks, on the screen and in files. Columns are given by name, and null leaves a choice to the data. */
export interface Style {
  colourBy: (typeof COLOUR_MODES)[number]
  /** Colours that the user chose for items. Other items are coloured to differ from their neighbours. */
  colours: NamedColour[]
  /** The colours that items had when the data last changed, for a refit to keep. */
  keptColours: NamedColour[]

  /** The column that colouring by value shows. A column of text is always shown as categories. */
  valueColumn: string | null
  scale: (typeof SCALES)[number]
  classCount: number
  /** For the scale `breaks`: where each class but the first begins. */
  breaks: number[]
  /** If set, the colours diverge from this value. */
  middle: number | null
  ramp: Ramp | null
  reverseRamp: boolean
  /** Empty for the column's own name and unit. */
  legendTitle: string
  unit: string

  /** For items and categories. With null, categories that are bands of numbers get the steps of a ramp. */
  palette: PaletteName | null
  /** If there are any, they take the palette's place. */
  houseColours: string[]
  categoryColours: NamedColour[]
  /** These categories come first. */
  categoryOrder: string[]

  /** `values` gives each name a second line. */
  labels: (typeof LABEL_MODES)[number]
  /** Written in place of the items' own labels. */
  nameColumn: string | null
  shortLabelColumn: string | null
  /** Typed in. They take the place of the column's. */
  shortLabels: { label: string; short: string }[]
  /** Null for the weight. */
  secondLineColumn: string | null
  /** Of the second line, as d3-format specifies it; empty to suit the numbers. */
  numberFormat: string
  prefix: string
  suffix: string
  decimalMark: (typeof DECIMAL_MARKS)[number]
  /** Of the regions too small for a name, so many of the heaviest get a number, and the rest stay unnamed. */
  mostNumbers: number | null
  /** The family of an installed font, or null for the bundled one. */
  font: string | null

  /** Null is white, and grey between fills that are too pale for that. */
  borderColour: string | null
  /** Multiplies the usual width. */
  borderWidth: number
  /** With null, groups are drawn only while they are kept whole or the colours show them. */
  groupBorders: boolean | null
  groupNames: boolean | null

  subtitle: string
  /** Whether a figure says what area and nearness show. */
  showKey: boolean
  /** The two sentences of that key. An empty one is left out. */
  areaNote: string | null
  nearnessNote: string | null
}

export const defaultStyle = (): Style => ({
  colourBy: 'item',
  colours: [],
  keptColours: [],
  valueColumn: null,
  scale: 'continuous',
  classCount: 5,
  breaks: [],
  middle: null,
  ramp: null,
  reverseRamp: false,
  legendTitle: '',
  unit: '',
  palette: null,
  houseColours: [],
  categoryColours: [],
  categoryOrder: [],
  labels: 'names',
  nameColumn: null,
  shortLabelColumn: null,
  shortLabels: [],
  secondLineColumn: null,
  numberFormat: '',
  prefix: '',
  suffix: '',
  decimalMark: 'point',
  mostNumbers: null,
  font: null,
  borderColour: null,
  borderWidth: 1,
  groupBorders: true,
  groupNames: true,
  subtitle: '',
  showKey: true,
  areaNote: null,
  nearnessNote: null,
})
