import { adding } from './stored'

/** A figure of version 1 had white borders, a number on every small region, no sign of groups but colour, and no key. */
export const style = adding({
  valueColumn: null,
  scale: 'continuous',
  classCount: 5,
  breaks: [],
  middle: null,
  ramp: null,
  reverseRamp: false,
  legendTitle: '',
  unit: '',
  palette: 'boxmap',
  houseColours: [],
  categoryColours: [],
  categoryOrder: [],
  nameColumn: null,
  shortLabelColumn: null,
  shortLabels: [],
  secondLineColumn: null,
  numberFormat: '',
  prefix: '',
  suffix: '',
  decimalMark: 'point',
  mostNumbers: 2000,
  font: null,
  borderColour: '#ffffff',
  borderWidth: 1,
  groupBorders: false,
  groupNames: false,
  subtitle: '',
  showKey: false,
  areaNote: null,
  nearnessNote: null,
})

export const exportOptions = adding({ misfits: false })
