// The columns of the benchmark's tables.
import { loadExample } from '@main/import/examples'
import { medianOf } from './measure'

export const EXAMPLES = ['netherlands', 'morse', 'markets', 'eurodist', 'us-states', 'france', 'world', 'us-airports']

export const datasetOf = async (name) => (await loadExample(name)).periods[0].dataset

export const percentage = (value, digits = 1) => (100 * value).toFixed(digits)
const ratio = (value) => value.toFixed(2)

const COLUMNS = {
  neighboursKept: ['Neighbours kept, %', percentage],
  borderError: ['Border error, %', percentage],
  weightedError: ['Weighted error, %', percentage],
  bearingError: ['Bearing, °', (degrees) => degrees.toFixed(1)],
  distanceError: ['Distance error, %', percentage],
  areaError: ['Area error, %', (value) => percentage(value, 2)],
  weightedShape: ['Weighted shape', ratio],
  meanShape: ['Mean shape', ratio],
  worstShape: ['Worst shape', ratio],
  meanConvexity: ['Mean convexity', ratio],
  worstConvexity: ['Worst convexity', ratio],
  falseBorders: ['False borders', (count) => count.toFixed(0)],
  landShare: ['Land, %', (value) => percentage(value, 0)],
  lakes: ['Lakes', (count) => count.toFixed(0)],
  cellsOff: ['Cells off the counts', (count) => count.toFixed(0)],
  groupsInPieces: ['Groups in pieces', String],
  seconds: ['Seconds', (value) => value.toFixed(value < 10 ? 2 : 1)],
  megabytes: ['Peak MB', (value) => value.toFixed(0)],
}

export const OF_READING = [
  'neighboursKept',
  'borderError',
  'weightedError',
  'bearingError',
  'weightedShape',
  'worstShape',
  'meanConvexity',
  'worstConvexity',
]

export const headingsOf = (keys) => keys.map((key) => COLUMNS[key][0])

export const written = (key, value) => COLUMNS[key][1](value)

/** The median of each figure over some results; nothing for one that does not apply. */
export const mediansOf = (results, keys) =>
  keys.map((key) => (medianOf(results, key) === undefined ? '' : written(key, medianOf(results, key))))
