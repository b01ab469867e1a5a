/** The least value at which the running weight reaches `wanted`; 0 for none. Reorders both arrays. */
export function valueAtWeight(values: Float64Array, weights: Float64Array, length: number, wanted: number): number {
  const swap = (i: number, j: number) => {
    const value = values[i]
    const weight = weights[i]
    values[i] = values[j]
    weights[i] = weights[j]
    values[j] = value
    weights[j] = weight
  }
  let pivot = 0
  for (let low = 0, high = length; low < high;) {
    pivot = values[(low + high) >> 1]
    let lessEnd = low
    let moreStart = high
    let less = 0
    let equal = 0
    for (let i = low; i < moreStart;) {
      if (values[i] < pivot) {
        less += weights[i]
        swap(i++, lessEnd++)
      } else if (values[i] > pivot) swap(i, --moreStart)
      else equal += weights[i++]
    }
    if (less >= wanted && lessEnd > low) high = lessEnd
    else if (less + equal >= wanted) break
    else {
      wanted -= less + equal
      low = moreStart
    }
  }
  return pivot
}
