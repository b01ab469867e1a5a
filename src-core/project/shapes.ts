// The shapes of items, in memory and in a file. They hold many thousand points, so plain loops check them.
import { z } from 'zod'
import type { Polygon } from '../model/outline'
import { refuse } from './arrays'

/**
 * A number is an earlier polygon of the file. A list is a scale, then each ring as x, y, x, y…: whole steps of
 * 1 / scale from the point before, or with a scale of 0 the points themselves.
 */
type StoredPolygon = number | [scale: number, ...rings: number[][]]

const SCALES = Array.from({ length: 13 }, (_, decimals) => Number(`1e${decimals}`))

const isListOf = (value: unknown, holds: (element: unknown) => boolean, least = 0): value is unknown[] =>
  Array.isArray(value) && value.length >= least && value.every(holds)
const isPoint = (value: unknown) => isListOf(value, Number.isFinite) && value.length === 2
const isPolygon = (value: unknown) => isListOf(value, (ring) => isListOf(ring, isPoint, 1), 1)

/** It gives back the same lists, so the periods of a series go on sharing them. */
export const shapesInMemory = z.custom<Polygon[][]>(
  (value) => isListOf(value, (shape) => isListOf(shape, isPolygon)),
  'expected a list of polygons for each item',
)

function storedPolygon(polygon: Polygon): StoredPolygon {
  const rings = polygon.map((ring) => ring.flat())
  const isWhole = (value: number, scale: number) =>
    Math.abs(value * scale) < 2 ** 51 && Math.round(value * scale) / scale === value
  const scale = SCALES.find((each) => rings.every((ring) => ring.every((value) => isWhole(value, each))))
  if (!scale) return [0, ...rings]
  const stepsOf = (ring: number[]) =>
    ring.map((value, at) => Math.round(value * scale) - Math.round((ring[at - 2] ?? 0) * scale))
  return [scale, ...rings.map(stepsOf)]
}

/** Gives the JSON of each shape of one file, in the file's order. A polygon that comes again is written once. */
export function shapeWriter(): (shape: Polygon[]) => string {
  const [byText, byIdentity] = [new Map<string, number>(), new Map<Polygon, number>()]
  function write(polygon: Polygon): string | number {
    if (byIdentity.has(polygon)) return byIdentity.get(polygon)!
    const text = JSON.stringify(storedPolygon(polygon))
    const earlier = byText.get(text)
    if (earlier === undefined) byText.set(text, byText.size)
    byIdentity.set(polygon, byText.get(text)!)
    return earlier ?? text
  }
  return (shape) => `[${shape.map(write).join()}]`
}

function polygonFrom(stored: unknown): Polygon | undefined {
  const [scale, ...rings] = Array.isArray(stored) ? (stored as unknown[]) : []
  const isRing = (ring: unknown) => isListOf(ring, Number.isFinite, 2) && ring.length % 2 === 0
  if (typeof scale !== 'number' || !(scale === 0 || SCALES.includes(scale)) || !isListOf(rings, isRing, 1)) return
  return (rings as number[][]).map((ring) => {
    const points: Polygon[number] = []
    for (let at = 0, x = 0, y = 0; at < ring.length; at += 2)
      points.push(scale ? [(x += ring[at]) / scale, (y += ring[at + 1]) / scale] : [ring[at], ring[at + 1]])
    return points
  })
}

/** The schema of the shapes of one file, which it must meet in the file's order. */
export function shapesReader(): z.ZodType<Polygon[][]> {
  const read: Polygon[] = []
  const polygon = z.unknown().transform((stored, context) => {
    if (typeof stored === 'number') return read[stored] ?? refuse(context, [], 'expected an earlier polygon')
    const found = polygonFrom(stored)
    if (found) read.push(found)
    return found ?? refuse(context, [], 'expected a scale, then rings of x and y')
  })
  return z.array(z.array(polygon))
}
