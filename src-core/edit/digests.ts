// A map outlives the data and pins that it was made for. Digests tell whether those are still the same, whatever edit,
// import or restore came between. They leave labels out, since a new name changes no map.
import { indexByLabel, type Dataset } from '../model/dataset'
import { groupsOf } from '../model/groups'
import { PIN_KINDS, type Pin } from '../model/pins'
import type { InputDigests } from '../model/run'

const FNV_OFFSET = 0x811c9dc5
const FNV_PRIME = 0x01000193

/** Numbers count to single precision, so that dissimilarities worked out again on another machine give the same. */
function digestOf(numbers: ArrayLike<number>): number {
  const single = new Float32Array(1)
  const bits = new Int32Array(single.buffer)
  let digest = FNV_OFFSET
  for (let at = 0; at < numbers.length; at++) {
    // Adding 0 turns −0 into 0, as saving does.
    single[0] = numbers[at] + 0
    digest = Math.imul(digest ^ (Number.isNaN(numbers[at]) ? -1 : bits[0]), FNV_PRIME)
    digest ^= digest >>> 15
  }
  return digest >>> 0
}

/** A matrix may have 25 million numbers, and is never changed in place. */
const matrixDigests = new WeakMap<Float64Array, number>()

function digestOfMatrix(matrix: Float64Array): number {
  if (!matrixDigests.has(matrix)) matrixDigests.set(matrix, digestOf(matrix))
  return matrixDigests.get(matrix)!
}

function digestOfPins(pins: Pin[], labels: string[]): number {
  const items = indexByLabel(labels)
  const digests = pins
    .filter(({ label }) => items.has(label))
    .map(({ label, kind, row, col }) => digestOf([items.get(label)!, PIN_KINDS.indexOf(kind), row, col]))
  return digests.reduce((sum, digest) => (sum + digest) >>> 0, 0)
}

export const digestsOf = (dataset: Dataset, pins: Pin[]): InputDigests => ({
  weights: digestOf(dataset.weights),
  dissimilarities: digestOfMatrix(dataset.dissimilarity),
  groups: digestOf(groupsOf(dataset).flatMap(({ items }) => [-1, ...items])),
  pins: digestOfPins(pins, dataset.labels),
})

export type Input = keyof InputDigests

export const changedInputs = (before: InputDigests, now: InputDigests): Input[] =>
  (Object.keys(now) as Input[]).filter((input) => before[input] !== now[input])
