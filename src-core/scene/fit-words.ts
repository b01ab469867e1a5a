// The words of judgement. They rest on what a reader takes from a map: who touches whom, and where the large regions lie.
import type { Metrics } from '../model/run'
import { count, percent } from '../text/words'

/** A map is judged by the first line that it meets on both counts. A shuffled one has a border error of about 50 %. */
const VERDICTS = [
  { kept: 0.9, borderError: 0.05, words: 'The map reads true' },
  { kept: 0.75, borderError: 0.15, words: 'The map reads mostly true' },
  { kept: 0.55, borderError: 0.3, words: 'The map reads only partly true' },
]

function neighbourWords({ neighboursKept, borderError }: Metrics): string {
  if (neighboursKept === null || borderError === null) return ''
  const verdict = VERDICTS.find((line) => neighboursKept >= line.kept && borderError <= line.borderError)
  const kept = neighboursKept === 1 ? 'all' : `${percent(neighboursKept)} of the`
  const strange = borderError < 0.05 ? 'rarely' : borderError < 0.15 ? 'sometimes' : 'often'
  const unlike = `unlike items ${borderError === 0 ? 'never' : strange} do`
  return `${verdict?.words ?? 'Who touches whom on this map says little'}: ${kept} near pairs touch, and ${unlike}.`
}

function distanceWords({ distanceError, weightedError, kappa, objective }: Metrics): string {
  if (kappa === 0) return objective === 0 ? '' : 'All dissimilarities are zero, so distances on the map say nothing.'
  const error = weightedError ?? distanceError
  if (error < 0.0005) return 'Distances between regions match the dissimilarities.'
  const how = error < 0.1 ? 'closely' : error < 0.2 ? 'well' : error < 0.3 ? 'roughly' : 'only loosely'
  return `Distances between regions follow the dissimilarities ${how}: they are off by ${percent(error)}.`
}

function bearingWords({ bearingError }: Metrics): string {
  if (bearingError === null) return ''
  const how = bearingError < 15 ? 'are close to true' : bearingError < 30 ? 'are roughly true' : 'cannot be trusted'
  return `Directions ${how}: they are off by ${bearingError.toFixed(0)}° on average.`
}

function areaWords({ areaError, areaFloor }: Metrics): string {
  if (areaError < 0.00005) return 'Areas match the weights.'
  const miss = `Areas miss the weights by ${percent(areaError, 2)} of the map in all`
  return areaError - areaFloor < 0.00005
    ? `${miss}, the least that whole cells allow.`
    : `${miss}; the least that whole cells allow is ${percent(areaFloor, 2)}.`
}

function shapeWords({ meanShape, weightedShape, worstConvexity }: Metrics): string {
  const shape = Math.max(meanShape, weightedShape ?? 0)
  if (shape > 1.3) return `${shape <= 1.7 ? 'Some' : 'Many'} regions are long or ragged.`
  const compact = shape <= 1.12 ? 'Regions are compact' : 'Most regions are compact'
  return (worstConvexity ?? 1) < 0.6 ? `${compact}, but one at least does not read as one shape.` : `${compact}.`
}

const groupWords = ({ groupsInPieces }: Metrics): string =>
  groupsInPieces ? `${count(groupsInPieces, 'group is', 'groups are')} in pieces.` : ''

/** The fit in plain words. With no dissimilarities, it speaks of areas and shapes only. */
export const fitInWords = (metrics: Metrics): string =>
  [neighbourWords, distanceWords, bearingWords, areaWords, shapeWords, groupWords]
    .map((words) => words(metrics))
    .filter(Boolean)
    .join(' ')
