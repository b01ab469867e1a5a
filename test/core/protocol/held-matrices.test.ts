import { expect, test } from 'vitest'
import { MatrixHolder, MatrixLender } from '@core/protocol/held-matrices'
import { makePatch } from '@core/protocol/patch'
import { fromSent, toSent } from '@core/protocol/sent-matrix'
import { Random } from '@main/solver/problem/random'

const VALUES = 128 ** 2
const matrixOf = (value) => new Float64Array(VALUES).fill(value)
const periodsOf = (...matrices) => ({ periods: matrices.map((dissimilarity) => ({ dataset: { dissimilarity } })) })
const matricesOf = ({ periods }) => periods.map(({ dataset }) => dataset.dissimilarity)

/** Two processes, with room for three matrices. */
function linked() {
  const [lender, holder] = [new MatrixLender(undefined, 3 * 8 * VALUES), new MatrixHolder()]
  const link = {
    lender,
    crossings: 0,
    held: new Set(),
    call(message) {
      const { packed, matrices } = structuredClone(lender.pack(message))
      link.crossings += matrices?.added.length ?? 0
      for (const id of matrices?.released ?? []) link.held.delete(id)
      for (const [id] of matrices?.added ?? []) link.held.add(id)
      return holder.unpack(packed, matrices)
    },
    answer(message) {
      const { packed, added } = structuredClone(holder.pack(message))
      for (const [id] of added ?? []) link.held.add(id)
      return lender.unpack(packed, added)
    },
  }
  return link
}

test('a matrix crosses once, in a message or in a patch, and is the same object each time', () => {
  const link = linked()
  const project = periodsOf(matrixOf(1))
  const [arrived] = matricesOf(link.call(project))
  expect(matricesOf(link.call(project))[0]).toBe(arrived)
  const { dataset } = project.periods[0]
  expect(link.call(makePatch({ dissimilarity: matrixOf(2) }, dataset)).fields.dissimilarity.value).toBe(arrived)
  expect([link.crossings, dataset.dissimilarity.length]).toEqual([1, VALUES])
})

test('a matrix that came in an answer does not go back', () => {
  const link = linked()
  const matrix = matrixOf(1)
  expect(matricesOf(link.call(link.answer(periodsOf(matrix, matrix))))[1]).toBe(matrix)
  expect(link.crossings).toBe(0)
})

test.each([
  [NaN, 1],
  [254, 1],
  [255, 8],
  [256, 8],
  [0.5, 8],
  [2 ** 32 + 1, 8],
])('among hops, %f arrives as it is, at %i bytes for each value', (value, bytes) => {
  const matrix = Float64Array.of(0, 3, value, 0)
  expect(toSent(matrix).BYTES_PER_ELEMENT).toBe(bytes)
  expect(fromSent(structuredClone(toSent(matrix)))).toEqual(matrix)
})

test('a matrix is sent again after a message was lost', () => {
  const link = linked()
  const project = periodsOf(matrixOf(7))
  link.lender.pack(project)
  link.lender.releaseAll()
  expect(matricesOf(link.call(project))[0][0]).toBe(7)
})

test('in any order of calls and answers the right matrices arrive, and few are held', () => {
  const [link, random] = [linked(), new Random(1)]
  const known = [matrixOf(0)]
  for (let step = 1; step < 200; step++) {
    if (random.next() < 0.2) known.push(matrixOf(step))
    if (random.next() < 0.2) known.push(...matricesOf(link.answer(periodsOf(matrixOf(-step)))))
    const sent = Array.from({ length: 1 + random.below(5) }, () =>
      known.at(-1 - random.below(Math.min(6, known.length))),
    )
    expect(matricesOf(link.call(periodsOf(...sent))).map(([value]) => value)).toEqual(sent.map(([value]) => value))
    expect(link.held.size).toBeLessThanOrEqual(Math.max(3, new Set(sent).size))
  }
})
