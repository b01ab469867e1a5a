// Four numbers at a time. Rows that are read this way have a length that `inWholeVectors` gave.

export function inWholeVectors(count: i32): i32 {
  return (count + 3) & ~3
}

export function vectorAt<T>(values: StaticArray<T>, index: i32): v128 {
  return v128.load(changetype<usize>(values) + (usize(index) << 2))
}

export function setVector<T>(values: StaticArray<T>, index: i32, vector: v128): void {
  v128.store(changetype<usize>(values) + (usize(index) << 2), vector)
}

export function sumOfLanes(vector: v128): f32 {
  const first = f32x4.extract_lane(vector, 0) + f32x4.extract_lane(vector, 1)
  return first + (f32x4.extract_lane(vector, 2) + f32x4.extract_lane(vector, 3))
}

export function positiveLanes(vector: v128): v128 {
  return f32x4.pmax(vector, f32x4.splat(0))
}

/** The larger of two numbers. The built-in one also looks after NaN and −0, which is several times as slow. */
export function larger(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmax(f32x4.splat(a), f32x4.splat(b)), 0)
}

export function smaller(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmin(f32x4.splat(a), f32x4.splat(b)), 0)
}

export function swapEntries<T>(values: StaticArray<T>, first: i32, second: i32): void {
  const value = values[first]
  values[first] = values[second]
  values[second] = value
}
