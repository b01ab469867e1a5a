// Where classes of numbers begin. A value that equals a break belongs to the class above it.
import { ckmeans } from 'simple-statistics'
import type { Style } from '../model/style'

/** The number with the fewest digits that is more than `below`, and `above` at most. */
export function roundestBetween(below: number, above: number): number {
  if (below < 0 && above >= 0) return 0
  const largest = Math.ceil(Math.log10(Math.max(Math.abs(below), Math.abs(above))))
  for (let power = largest; power > largest - 14; power--) {
    const middle = Math.round((below + above) / 2 / 10 ** power)
    for (const multiple of [middle, middle + 1]) {
      const round = Number(`${multiple}e${power}`)
      if (round > below && round <= above) return round
    }
  }
  return above
}

/** A break for each class that begins at one of these indices. Equal values stay together. */
function breaksBefore(sorted: number[], starts: number[]): number[] {
  return starts.flatMap((start) => {
    const [first, afterLast] = [sorted.indexOf(sorted[start]), sorted.lastIndexOf(sorted[start]) + 1]
    const ends = [first, afterLast].filter((at) => at > 0 && at < sorted.length)
    const [at] = ends.sort((a, b) => Math.abs(a - start) - Math.abs(b - start))
    return at === undefined ? [] : roundestBetween(sorted[at - 1], sorted[at])
  })
}

const sharesBetween = (count: number) => Array.from({ length: count - 1 }, (_, at) => (at + 1) / count)

function equalSteps(sorted: number[], count: number): number[] {
  const [least, span] = [sorted[0], sorted.at(-1)! - sorted[0]]
  if (!span) return []
  // To two or three digits of a step, which keeps the steps equal to the eye and the legend short.
  const power = Math.floor(Math.log10(span / count / 2)) - 1
  return sharesBetween(count).map((share) => Number(`${Math.round((least + share * span) / 10 ** power)}e${power}`))
}

function quantiles(sorted: number[], count: number): number[] {
  const starts = sharesBetween(count).map((share) => Math.min(sorted.length - 1, Math.round(share * sorted.length)))
  return breaksBefore(sorted, starts)
}

/** The classes with the least variance within them, which Jenks's method seeks. */
function naturalBreaks(sorted: number[], count: number): number[] {
  const classes = ckmeans(sorted, Math.min(count, new Set(sorted).size))
  let start = 0
  return breaksBefore(
    sorted,
    classes.slice(0, -1).map(({ length }) => (start += length)),
  )
}

/** Ascending and distinct. Ties can leave fewer classes than the style asks for. `sorted` is not empty. */
export function classBreaks(
  sorted: number[],
  { scale, classCount, breaks, middle }: Pick<Style, 'scale' | 'classCount' | 'breaks' | 'middle'>,
): number[] {
  const tidy = (values: number[]) => [...new Set(values)].sort((a, b) => a - b)
  if (scale === 'breaks' && breaks.length) return tidy(breaks)
  if (middle === null || middle <= sorted[0] || middle >= sorted.at(-1)!)
    return tidy(
      (scale === 'quantile' ? quantiles : scale === 'natural' ? naturalBreaks : equalSteps)(sorted, classCount),
    )
  if (scale !== 'quantile' && scale !== 'natural') {
    const reach = Math.max(middle - sorted[0], sorted.at(-1)! - middle)
    const offsets = equalSteps([-reach, reach], classCount)
    return tidy(offsets.map((offset) => Number((middle + offset).toPrecision(12))))
  }
  // No class may hold values from both sides of the middle, so the break nearest to it moves there.
  const found = (scale === 'quantile' ? quantiles : naturalBreaks)(sorted, classCount)
  return tidy([middle, ...found.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle)).slice(1)])
}
