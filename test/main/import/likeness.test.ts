import { describe, expect, test } from 'vitest'
import { describeLikeness } from '@core/fit/likeness'
import { Random } from '@main/solver/problem/random'
import { lines, read, ROADS_CSV, square, WEIGHTS_CSV } from '../../support/import'

const random = new Random(7)
const PLACES = Array.from({ length: 12 }, (_, at) => ({
  name: `Town ${'ABCDEFGHIJKL'[at]}`,
  x: random.next(),
  y: random.next(),
  size: 10 ** (1 + 2 * random.next()),
}))
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y)
const matrixOf = (value) =>
  lines(
    `,${PLACES.map(({ name }) => name)}`,
    ...PLACES.map((a) => `${a.name},${PLACES.map((b) => (a === b ? 0 : value(a, b)))}`),
  )
const gravity = (a, b) => Math.round(((0.8 + 0.4 * random.next()) * a.size * b.size) / (0.1 + apart(a, b)) ** 2)

function correlation(xs, ys) {
  const centred = (values) => values.map((value) => value - values.reduce((a, b) => a + b) / values.length)
  const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0)
  const [x, y] = [xs, ys].map(centred)
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y))
}

describe('numbers that may grow with likeness', () => {
  test.each([
    ['percent identities as PHYLIP', lines('3', 'a', 'b\t99.1', 'c\t78.2\t79'), 'similarity'],
    [
      'identities over a diagonal of zeros',
      square('0,98,76,75', '98,0,77,76', '76,77,0,95', '75,76,95,0'),
      'similarity',
    ],
    ['identities as fractions', 'x,y,v\nA,B,0.99\nA,C,0.81\nB,C,0.83\n', 'similarity'],
    ['commuters', 'home,work,commuters\nA,B,40\nB,C,35\nA,C,30\n', 'flow'],
    ['counts with no telling word', matrixOf(gravity), 'flow'],
    ['a network of ties', lines('A B 3', 'B C 1', 'C D 9', 'D E 2', 'A C 4'), 'similarity'],
    [
      'an estimate just below 0',
      square('NA,-0.002,0.04,0.1', '-0.002,NA,0.03,0.2', '0.04,0.03,NA,0.05', '0.1,0.2,0.05,NA'),
      'dissimilarity',
    ],
  ])('%s are asked about, with the right answer among those offered', async (_, text, kind) => {
    await expect(read(null, text)).rejects.toThrow(new RegExp(`far apart or alike.*--kind ${kind}\\b`))
    expect((await read(null, text, { kind })).labels.length).toBeGreaterThan(2)
  })

  test.each([
    ['distances', (a, b) => (100 * apart(a, b)).toFixed(1)],
    ['squared distances', (a, b) => apart(a, b) ** 2],
    ['travel times that differ by direction', (a, b) => Math.round(100 * apart(a, b) * (1 + 0.2 * random.next()))],
    ['random numbers', (a, b) => 1 + ((a.size * b.size * 7919) % 1)],
  ])('%s are not', async (_, value) => {
    expect((await read(null, matrixOf(value))).told).not.toMatch(/similarities/)
  })

  test("FastANI's pairs tell their kind by the identity of each genome with itself", async () => {
    const ani = { aa: 100, ab: 98.5, ac: 80.5, bb: 100, bc: 81, cc: 100 }
    const text = lines(
      ...Object.entries(ani).map(([[a, b], value], at) => `${a}.fna\t${b}.fna\t${value}\t${900 + at}\t1000`),
    )
    expect((await read(null, text)).matrix[0]).toEqual([0, 1.5, 19.5])
  })

  test('a slightly negative distance is 0, and a mark of −1 is not', async () => {
    const fst = square('0,-0.003,0.04,0.1', '-0.003,0,0.03,0.2', '0.04,0.03,0,0.05', '0.1,0.2,0.05,0')
    expect(await read(null, fst)).toMatchObject({
      matrix: expect.arrayContaining([[0, 0, 0.04, 0.1]]),
      told: expect.stringContaining('taken as 0'),
    })
    await expect(read(null, ROADS_CSV.replaceAll('17', '-1'))).rejects.toThrow('is negative')
  })
})

describe('flows', () => {
  test('allow for the sizes of both ends, as similarities do not', async () => {
    const text = matrixOf(gravity)
    const fit = async (kind) => {
      const { matrix } = await read(null, text, { kind })
      const pairs = PLACES.flatMap((a, r) => PLACES.slice(0, r).map((b, s) => [apart(a, b), matrix[r][s]]))
      return correlation(
        pairs.map(([truth]) => truth),
        pairs.map(([, found]) => found),
      )
    }
    expect(await fit('flow')).toBeGreaterThan(0.7)
    expect(await fit('similarity')).toBeLessThan(0.5)
  })

  test('items with no flow between them lie further apart than any that have one', async () => {
    const [[, b, c, d], [, , tied]] = (await read(null, 'from,to,trips\nA,B,50\nB,C,2\nC,D,30\n', { kind: 'flow' }))
      .matrix
    expect([b, tied, c, d]).toEqual([b, tied, c, d].sort((x, y) => x - y))
    expect(new Set([b, tied, c, d]).size).toBe(4)
  })
})

test('the most and the least alike are named, the heaviest of equals', async () => {
  expect(describeLikeness(await read(WEIGHTS_CSV, ROADS_CSV))).toBe(
    'Most alike: "Cork" and "Derry"; least alike: "Avon" and "Derry".',
  )
  expect(describeLikeness(await read('name,size\nA,1\nB,5\nC,9\n', 'from,to\nA,B\nB,C\n'))).toMatch(
    /^Most alike: "B" and "C"/,
  )
  expect(describeLikeness(await read(WEIGHTS_CSV, null))).toBeNull()
})
