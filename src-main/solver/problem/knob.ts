export const knob = (name: string, usual: number): number => Number((globalThis as any).KNOBS?.[name] ?? usual)
