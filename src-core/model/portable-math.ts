// Runtimes differ in the last bit of Math.sin and its kin. These use only + − × ÷ and √, which IEEE 754 fixes exactly,
// so they give the same bits everywhere. They are right to about 15 decimals.

const RADIANS = Math.PI / 180

export function sineOfDegrees(degrees: number): number {
  const halfTurns = Math.round(degrees / 180)
  const x = (degrees - 180 * halfTurns) * RADIANS
  let series = 1
  for (let power = 25; power > 1; power -= 2) series = 1 - (series * x * x) / (power * (power - 1))
  return (halfTurns % 2 ? -x : x) * series
}

export const cosineOfDegrees = (degrees: number): number => sineOfDegrees(90 - degrees)

/** For a tangent from 0 to 1: the series for half of the angle, where it converges quickly. */
function slowArctangent(tangent: number): number {
  const x = tangent / (1 + Math.sqrt(1 + tangent * tangent))
  let series = 0
  for (let power = 49; power > 0; power -= 2) series = 1 / power - series * x * x
  return 2 * x * series
}

const TABLE_STEPS = 256
const ARCTANGENTS = Float64Array.from({ length: TABLE_STEPS + 1 }, (_, step) => slowArctangent(step / TABLE_STEPS))

/**
 * `Math.atan2(Math.abs(y), x)`, where not both are 0: the nearest angle in a table, and a short series for the rest.
 * It runs once for every pair of items, and is several times as fast as the built-in one.
 */
export function angleOf(y: number, x: number): number {
  // The tangent of the angle, once it is folded into the first quadrant and turned back by 45°.
  const turned = (Math.abs(y) - Math.abs(x)) / (Math.abs(y) + Math.abs(x))
  const tangent = Math.abs(turned)
  const step = (tangent * TABLE_STEPS + 0.5) | 0
  const rest = (tangent * TABLE_STEPS - step) / (TABLE_STEPS + tangent * step)
  const angle = ARCTANGENTS[step] + rest * (1 - rest * rest * (1 / 3 - (rest * rest) / 5))
  const folded = Math.PI / 4 + (1 - 2 * +(turned < 0)) * angle
  return folded + +(x < 0) * (Math.PI - 2 * folded)
}
