// Dissimilarities from positions, on the globe or in a plane.
import { deriveFromFeatures, deriveFromPlaces } from '@core/derive/derive'
import { DataError } from '../base/errors'
import { dropsIncomplete, type ImportState } from '../base/state'
import { planePlaces } from '../geo/plane'
import { placeColumns, readPlace } from '../items/places'
import { chosenColumns, describeColumn, headingOf } from '../table/columns'
import type { Frame } from '../table/frame'
import { numberReader } from '../table/number-reader'
import { cellError } from '../table/table'
import { offerColumns, type Distances } from './features'
import { relationFields } from './relation'

export function globeDistances(frame: Frame, columns: number[], state: ImportState): Distances {
  const [lat, lon] = columns.map((column) => describeColumn(frame, column))
  state.notify(
    `${frame.table.name} was read as coordinates, with ${lat} as latitude and ${lon} as longitude. Distances are great circles, in km.`,
    'kind',
  )
  return (rows) => {
    const places = rows.map((row) => readPlace(frame, row, columns))
    const lacking = places.indexOf(null)
    if (lacking >= 0 && !dropsIncomplete(state))
      throw cellError(frame.table, rows[lacking], columns[0], 'the coordinates are missing.', {
        key: 'incomplete',
        answers: ['drop'],
      })
    const unplaced = new Set([...places.keys()].filter((item) => !places[item]))
    const filled = places.map((place) => place ?? { lat: 0, lon: 0 })
    return { ...relationFields(deriveFromPlaces(filled)), places: filled, unplaced }
  }
}

export const planarColumns = (frame: Frame, among: number[]): number[] =>
  [/^(?:y|northing|point_y|y_?coord)$/i, /^(?:x|easting|point_x|x_?coord)$/i].flatMap((name) =>
    among.filter((column) => name.test(headingOf(frame, column))),
  )

/** x and y share a unit, so standardising them would distort the plane. North is taken to be towards greater y. */
export function planeDistances(frame: Frame, columns: number[], state: ImportState): Distances {
  const read = numberReader({ ...frame, columns }, state)
  state.notify(`${frame.table.name} was read as points in a plane, with straight distances between them.`, 'columns')
  return (rows) => {
    const points = rows.map((row) => columns.map((column) => read(row, column)))
    const whole = points.map((point) => (point.some(Number.isNaN) ? [NaN, NaN] : point))
    return {
      ...relationFields(deriveFromFeatures(whole, 'euclidean')),
      places: points.flat().some(Number.isNaN) ? null : planePlaces(points.map(([y, x]) => [x, y])),
    }
  }
}

export function coordinateColumns(frame: Frame, numbers: number[], state: ImportState): number[] {
  const planar = planarColumns(frame, numbers)
  const chosen = chosenColumns(frame, state, 'columns')
  const columns = chosen ?? placeColumns(frame) ?? (planar.length === 2 ? planar : numbers)
  const named = placeColumns(frame)
  offerColumns(
    frame,
    state,
    'columns',
    'Latitude, then longitude',
    [...new Set([...(named ?? []), ...numbers])],
    columns,
  )
  if (columns.length !== 2)
    throw new DataError(`Coordinates need two columns of ${frame.table.name}: latitude, then longitude.`, [], {
      key: 'columns',
      answers: ['LATITUDE,LONGITUDE'],
    })
  return named?.every((column) => columns.includes(column)) ? named : columns
}
