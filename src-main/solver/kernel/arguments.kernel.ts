// The named arguments of the call at work. kernel.ts answers these imports, and throws for a name that was not given.

/** A number; the length of a list; or a handle of a function. */
declare function argument(name: string): f64
declare function copyFloats(name: string, address: usize): void
declare function copyIntegers(name: string, address: usize): void
/** Calls a function that was an argument. */
export declare function callWithPair(handle: i32, a: i32, b: i32): f32

export function floatArgument(name: string): f32 {
  return f32(argument(name))
}

export function integerArgument(name: string): i32 {
  return i32(argument(name))
}

export function floatsArgument(name: string): StaticArray<f32> {
  const values = new StaticArray<f32>(integerArgument(name))
  copyFloats(name, changetype<usize>(values))
  return values
}

export function integersArgument(name: string): StaticArray<i32> {
  const values = new StaticArray<i32>(integerArgument(name))
  copyIntegers(name, changetype<usize>(values))
  return values
}
