import type { Metrics } from '../model/run'
import { percent } from '../text/words'

function distanceWords({ distanceError, kappa, objective }: Metrics): string {
  if (kappa === 0 && objective === 0) return 'There are no distances to compare.'
  if (kappa === 0) return 'All dissimilarities are zero, so distances on the map say nothing.'
  if (distanceError < 0.0005) return 'Distances between regions match the dissimilarities.'
  const how =
    distanceError < 0.1 ? 'closely' : distanceError < 0.2 ? 'well' : distanceError < 0.3 ? 'roughly' : 'only loosely'
  return `Distances between regions follow the dissimilarities ${how}: on average they are off by ${percent(distanceError)}.`
}

function areaWords({ areaError, areaFloor }: Metrics): string {
  if (areaError < 0.00005) return 'Areas match the weights.'
  const miss = `Areas miss the weights by ${percent(areaError, 2)} of the map in all`
  return areaError - areaFloor < 0.00005
    ? `${miss}, the least that whole cells allow.`
    : `${miss}; the least that whole cells allow is ${percent(areaFloor, 2)}.`
}

function shapeWords({ meanShape }: Metrics): string {
  if (meanShape <= 1.12) return 'Regions are compact.'
  if (meanShape <= 1.3) return 'Most regions are compact.'
  return meanShape <= 1.7 ? 'Some regions are long or ragged.' : 'Many regions are long or ragged.'
}

/** The fit in plain words: a sentence each on distances, areas and shapes. */
export const fitInWords = (metrics: Metrics): string =>
  [distanceWords, areaWords, shapeWords].map((words) => words(metrics)).join(' ')
