import { greatestOf, type Dataset } from '@core/model/dataset'
import type { Random } from './random'

export interface Points {
  x: Float64Array
  y: Float64Array
}

const EPOCHS = 30

/**
 * Stress MDS in the plane, centred on the origin, by stochastic descent: each known pair in turn is moved towards its
 * dissimilarity, by a step that shrinks. The start is random, so the rotation is too.
 */
export function embed({ dissimilarity }: Pick<Dataset, 'dissimilarity'>, random: Random): Points {
  const n = Math.round(Math.sqrt(dissimilarity.length))
  const scale = greatestOf(dissimilarity)
  const scatter = () => Float64Array.from({ length: n }, () => random.next() - 0.5)
  const [x, y] = [scatter(), scatter()]
  const order = Int32Array.from({ length: n }, (_, item) => item)
  for (let epoch = 0, step = 0.5; epoch < EPOCHS; epoch++, step *= 0.8) {
    const others = random.shuffle(order.slice())
    for (const r of random.shuffle(order))
      for (const s of others) {
        const wanted = dissimilarity[r * n + s] / scale
        const dx = x[r] - x[s]
        const dy = y[r] - y[s]
        const distance = Math.sqrt(dx * dx + dy * dy)
        if (!(wanted >= 0 && distance > 0)) continue
        const pull = (step * (distance - wanted)) / distance
        x[r] -= pull * dx
        y[r] -= pull * dy
        x[s] += pull * dx
        y[s] += pull * dy
      }
  }
  return { x: centred(x).map((value) => value * scale), y: centred(y).map((value) => value * scale) }
}

export function centred(values: Float64Array): Float64Array {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length
  return values.map((value) => value - mean)
}

/** Turns, and mirrors if that fits better, so that the points lie most like `model`, which is centred (Procrustes). */
export function alignTo({ x, y }: Points, model: Points): Points {
  const dot = (a: Float64Array, b: Float64Array) => a.reduce((sum, value, item) => sum + value * b[item], 0)
  const [xx, xy, yx, yy] = [dot(x, model.x), dot(x, model.y), dot(y, model.x), dot(y, model.y)]
  const mirror = xx * yy < xy * yx ? -1 : 1
  const [along, across] = [xx + mirror * yy, xy - mirror * yx]
  const length = Math.sqrt(along * along + across * across)
  if (!(length > 0)) return { x, y }
  const [cos, sin] = [along / length, across / length]
  return {
    x: x.map((value, item) => cos * value - sin * mirror * y[item]),
    y: x.map((value, item) => sin * value + cos * mirror * y[item]),
  }
}
