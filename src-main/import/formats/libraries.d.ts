// The parts that are used of libraries that bring no types.

declare module 'shpjs' {
  export function parseShp(shp: Uint8Array, prj?: string): unknown[]
  export function parseDbf(dbf: Uint8Array, encoding?: string): unknown[]
  export function combine(parts: [shapes: unknown[], records: unknown[]]): Record<string, unknown>
}

declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', handle: (name: string, attributes: () => Record<string, string>) => void): this
    on(event: 'closeTag' | 'text' | 'cdata', handle: (text: string) => void): this
    on(event: 'error', handle: (error: Error) => void): this
    write(xml: string): this
    end(): void
  }
}
