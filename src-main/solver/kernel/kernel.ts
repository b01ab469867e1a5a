// The searches' inner loops are the *.kernel.ts files, in AssemblyScript. build/kernels.mjs compiles them together.
import type { KernelCalls, PairFunction } from './calls'
import { KERNELS } from './compiled'

/** What a kernel reads by name, through arguments.kernel.ts. */
type KernelArguments = Record<string, number | boolean | ArrayLike<number> | PairFunction>

/** A function's name, and its arguments if it has any. */
type Call<Name extends keyof KernelCalls> = [
  name: Name,
  ...named: KernelCalls[Name] extends void ? [] : [KernelCalls[Name]],
]

type Exports = Record<string, (...numbers: number[]) => number> & { memory: WebAssembly.Memory }

/** A worker has one instance, so it holds one search at a time: `Kernel.cleared` ends the one before. */
export class Kernel {
  private static instance: Kernel | undefined
  private readonly exports: Exports
  private buffer?: ArrayBuffer
  private named: KernelArguments = {}
  private functions: PairFunction[] = []

  private constructor() {
    const imports = {
      argument: (name: number) => this.asNumber(this.valueAt(name)),
      copyFloats: (name: number, address: number) => this.copy(name, new Float32Array(this.memory, address)),
      copyIntegers: (name: number, address: number) => this.copy(name, new Int32Array(this.memory, address)),
      callWithPair: (handle: number, a: number, b: number) => this.functions[handle](a, b),
    }
    const abort = (_message: number, file: number, line: number) => {
      throw new Error(`A kernel failed at ${this.textAt(file)}:${line}.`)
    }
    const text = atob(KERNELS)
    const bytes = new Uint8Array(text.length)
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)
    const module = new WebAssembly.Module(bytes)
    this.exports = new WebAssembly.Instance(module, { 'arguments.kernel': imports, env: { abort } }).exports as Exports
  }

  /** The kernel, with no terms and no search. */
  static cleared(): Kernel {
    const kernel = (Kernel.instance ??= new Kernel())
    kernel.functions = []
    kernel.call('clear')
    return kernel
  }

  /** Calls a function that entry.kernel.ts exports. */
  call<Name extends keyof KernelCalls>(...[name, named]: Call<Name>): number {
    this.named = { ...named } as KernelArguments
    return this.exports[name]()
  }

  /** The same, for a function that gives a list. */
  floats<Name extends keyof KernelCalls>(...call: Call<Name>): Float32Array {
    const address = this.call(...call)
    return new Float32Array(this.bytesAt(address))
  }

  integers<Name extends keyof KernelCalls>(...call: Call<Name>): Int32Array {
    const address = this.call(...call)
    return new Int32Array(this.bytesAt(address))
  }

  private get memory(): ArrayBuffer {
    // Asking for the buffer is slow. One that the memory has outgrown has no length.
    return this.buffer?.byteLength ? this.buffer : (this.buffer = this.exports.memory.buffer)
  }

  /** AssemblyScript keeps an object's length in bytes just before it. */
  private bytesAt(address: number): ArrayBuffer {
    const start = address >>> 0
    return this.memory.slice(start, start + new Uint32Array(this.memory, start - 4, 1)[0])
  }

  private textAt(address: number): string {
    return String.fromCharCode(...new Uint16Array(this.bytesAt(address)))
  }

  /** Names are constants, so each address is read once. */
  private readonly names = new Map<number, string>()

  private valueAt(address: number): KernelArguments[string] {
    if (!this.names.has(address)) this.names.set(address, this.textAt(address))
    const name = this.names.get(address)!
    if (this.named[name] === undefined) throw new Error(`A kernel needs the argument "${name}".`)
    return this.named[name]
  }

  private asNumber(value: KernelArguments[string]): number {
    if (typeof value === 'function') return this.functions.push(value) - 1
    return typeof value === 'object' ? value.length : Number(value)
  }

  private copy(name: number, into: Float32Array | Int32Array): void {
    into.set(this.valueAt(name) as ArrayLike<number>)
  }
}
