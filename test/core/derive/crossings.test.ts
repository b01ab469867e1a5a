import fc from 'fast-check'
import { expect, test } from 'vitest'
import { deriveAcrossWater } from '@core/derive/crossings'
import { derivedRows, matrixFromRows } from '@core/derive/derive'

const onEquator = (...lons: number[]) => lons.map((lon) => ({ lat: 0, lon }))

test('an island is as many hops away as its distance takes', () => {
  const { dissimilarity } = deriveAcrossWater([[0, 1]], onEquator(0, 1, 2, 18))
  expect([...dissimilarity.subarray(0, 4)]).toEqual([0, 1, 3, 13])
})

test('no way leads round the back of a world map, but one crosses a map of the Pacific', () => {
  const endToEnd = (...lons) => deriveAcrossWater([[1, 2]], onEquator(...lons)).dissimilarity[lons.length - 1]
  expect(endToEnd(-175, -110, -100, -40, 20, 80, 130, 175)).toBeGreaterThan(20)
  expect(endToEnd(-175, 150, 160, 175)).toBe(2)
})

test('all pairs get whole hops, just the borders have one, and the derivation gives the same', () => {
  const place = fc.record({ lat: fc.integer({ min: -80, max: 80 }), lon: fc.integer({ min: -180, max: 180 }) })
  const links = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 20 })
  const property = fc.property(fc.array(place, { minLength: 2, maxLength: 25 }), links, (places, pairs) => {
    const n = places.length
    const borders = pairs.map(([a, b]): [number, number] => [a % n, b % n]).filter(([a, b]) => a !== b)
    const { dissimilarity, derivation } = deriveAcrossWater(borders, places)
    expect(dissimilarity.every(Number.isInteger)).toBe(true)
    const atOne = [...dissimilarity.keys()].filter((pair) => dissimilarity[pair] === 1)
    expect(new Set(atOne)).toEqual(new Set(borders.flatMap(([a, b]) => [a * n + b, b * n + a])))
    expect(matrixFromRows(n, derivedRows(derivation))).toEqual(dissimilarity)
  })
  fc.assert(property, { seed: 1, numRuns: 150 })
})
