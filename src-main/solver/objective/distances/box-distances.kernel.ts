import { floatsArgument, integerArgument } from '../../kernel/arguments.kernel'
import { Boxes } from '../../kernel/boxes.kernel'
import { positiveLanes, setVector, vectorAt } from '../../kernel/vectors.kernel'

// As in LINKAGES.
export const AVERAGE = 0
export const SINGLE = 1
export const COMPLETE = 2

/** For intervals of half widths a and b, the mean of |x − y| is gap + ((a + b − gap)₊³ − (|a − b| − gap)₊³) / 12ab. */
function meanGap(gap: v128, a: v128, b: v128): v128 {
  const outer = positiveLanes(f32x4.sub(f32x4.add(a, b), gap))
  const inner = positiveLanes(f32x4.sub(f32x4.abs(f32x4.sub(a, b)), gap))
  const cubes = f32x4.sub(f32x4.mul(outer, f32x4.mul(outer, outer)), f32x4.mul(inner, f32x4.mul(inner, inner)))
  return f32x4.add(gap, f32x4.div(cubes, f32x4.mul(f32x4.mul(a, f32x4.splat(12)), b)))
}

/** Writes the distances from one box to each of `others`, from into[first] on. */
export function boxDistances(
  linkage: i32,
  x: f32,
  y: f32,
  halfWidth: f32,
  halfHeight: f32,
  others: Boxes,
  into: StaticArray<f32>,
  first: i32,
): void {
  const ownWidth = f32x4.splat(halfWidth)
  const ownHeight = f32x4.splat(halfHeight)
  for (let other = 0, end = others.x.length; other < end; other += 4) {
    const across = f32x4.abs(f32x4.sub(f32x4.splat(x), vectorAt(others.x, other)))
    const down = f32x4.abs(f32x4.sub(f32x4.splat(y), vectorAt(others.y, other)))
    const width = vectorAt(others.halfWidth, other)
    const height = vectorAt(others.halfHeight, other)
    let distance: v128
    if (linkage === AVERAGE)
      distance = f32x4.add(
        inline.always(meanGap(across, ownWidth, width)),
        inline.always(meanGap(down, ownHeight, height)),
      )
    else {
      const widths = f32x4.add(ownWidth, width)
      const heights = f32x4.add(ownHeight, height)
      // Cells are measured between their centres, and boxes between their edges.
      if (linkage === SINGLE) {
        const between = f32x4.add(positiveLanes(f32x4.sub(across, widths)), positiveLanes(f32x4.sub(down, heights)))
        distance = f32x4.add(between, f32x4.splat(1))
      } else distance = f32x4.sub(f32x4.add(f32x4.add(across, widths), f32x4.add(down, heights)), f32x4.splat(2))
    }
    setVector(into, first + other, distance)
  }
}

/** The distances between all of some rectangles, in rows of whole vectors. */
export function distancesOfBoxes(): StaticArray<f32> {
  const rectangles = floatsArgument('rectangles')
  const linkage = integerArgument('linkage')
  const count = rectangles.length >> 2
  const boxes = new Boxes(count)
  const stride = boxes.x.length
  const distances = new StaticArray<f32>(count * stride)
  boxes.setAll(rectangles, 0)
  for (let at = 0; at < count; at++)
    boxDistances(
      linkage,
      boxes.x[at],
      boxes.y[at],
      boxes.halfWidth[at],
      boxes.halfHeight[at],
      boxes,
      distances,
      at * stride,
    )
  return distances
}
