// The proportions, as width over height, in which the data would lie if no frame bound it.
import { sharesOf, type Dataset, type Place } from '../model/dataset'

/** So many items are enough to tell the proportions. */
const MOST_SAMPLED = 200
const POWER_STEPS = 60

const weightedMean = (values: number[], weights: number[]) =>
  values.reduce((sum, value, at) => sum + value * weights[at], 0) / weights.reduce((sum, weight) => sum + weight, 0)

function spreadOf(values: number[], weights: number[]): number {
  const middle = weightedMean(values, weights)
  return weightedMean(
    values.map((value) => Math.abs(value - middle)),
    weights,
  )
}

function proportionsOfPlaces(places: Place[], weights: number[]): number {
  const north = places.map(({ lat }) => lat)
  const narrowing = Math.cos((weightedMean(north, weights) * Math.PI) / 180)
  const east = places.map(({ lon }) => (((lon - places[0].lon + 540) % 360) - 180) * narrowing)
  return spreadOf(east, weights) / spreadOf(north, weights)
}

/** The root of the ratio of the two largest eigenvalues of a weighted classical MDS. A missing δ counts as the mean. */
function elongationOf({ labels, dissimilarity }: Dataset, allWeights: number[]): number {
  const n = labels.length
  const items = [...labels.keys()].filter((item) => item % Math.ceil(n / MOST_SAMPLED) === 0)
  const weights = items.map((item) => allWeights[item])
  const given = items.map((r) => items.map((s) => dissimilarity[r * n + s]))
  const known = given.flat().filter((delta) => delta > 0)
  const mean = known.reduce((sum, delta) => sum + delta / known.length, 0)
  const squares = given.map((row) => row.map((delta) => (Number.isNaN(delta) ? 1 : (delta / mean) ** 2)))
  const rowMeans = squares.map((row) => weightedMean(row, weights))
  const overall = weightedMean(rowMeans, weights)
  let products = squares.map((row, r) =>
    row.map((square, s) => Math.sqrt(weights[r] * weights[s]) * (rowMeans[r] + rowMeans[s] - square - overall)),
  )
  const [first, second] = [0, 1].map(() => {
    let [vector, length] = [items.map((_, at) => (((at + 1) ** 2 * 0.618) % 1) - 0.5), 0]
    for (let step = 0; step < POWER_STEPS; step++) {
      const next = products.map((row) => row.reduce((sum, product, s) => sum + product * vector[s], 0))
      length = Math.sqrt(next.reduce((sum, value) => sum + value * value, 0))
      vector = next.map((value) => value / (length || 1))
    }
    products = products.map((row, r) => row.map((product, s) => product - length * vector[r] * vector[s]))
    return length
  })
  return Math.sqrt(first / second)
}

/** Each item counts by the root of its weight, as in the weighted error. Data with no north lies along the width. */
export function proportionsOfData(dataset: Dataset): number {
  const weights = sharesOf(dataset).map(Math.sqrt)
  const proportions = dataset.places ? proportionsOfPlaces(dataset.places, weights) : elongationOf(dataset, weights)
  return Number.isNaN(proportions) ? 1 : proportions
}
