import type { Dataset } from './dataset'

/** Shapes are in the frame of the places, so the two always come from the same source. */
export type ItemGeography = Pick<Dataset, 'places' | 'shapes'>

/** The places and shapes of the given items. They serve only if all have a place, and a new item, −1, has none. */
export function pickGeography({ places, shapes }: Partial<ItemGeography>, items: number[]): ItemGeography {
  if (!places || items.includes(-1)) return { places: null, shapes: undefined }
  return { places: items.map((item) => places[item]), ...(shapes && { shapes: items.map((item) => shapes[item]) }) }
}
