import { z } from 'zod'
import { MOST_FEATURES, MOST_LINKS } from '../derive/derive'
import { entryCount, FEATURE_DISTANCES, type Basis, type Derivation } from '../model/derivation'
import { MAX_ITEMS } from '../model/limits'
import { objectOf, schemaOf } from './schema-of'
import { isRecord } from './stored'

function isSound({ basis, entries }: Derivation): boolean {
  const size = entryCount(basis)
  const links = basis.kind === 'neighbours' ? basis.links : []
  const exists = (entry: number) => entry < size
  return (
    Number.isInteger(size) &&
    size <= (basis.kind === 'neighbours' ? MOST_LINKS : MAX_ITEMS) &&
    links.length % 2 === 0 &&
    links.every(exists) &&
    entries.every(exists)
  )
}

/** A derivation only saves room. One that was made for other items must not keep a project from being saved. */
export function withoutStaleDerivation(dataset: unknown): unknown {
  if (!isRecord(dataset) || !isRecord(dataset.derivation)) return dataset
  const [{ entries }, { labels }] = [dataset.derivation, dataset]
  const fits = Array.isArray(entries) && Array.isArray(labels) && entries.length === labels.length
  return fits ? dataset : { ...dataset, derivation: undefined }
}

/** `numbers` is the schema of a long list of numbers, which has another form in a file than in memory. */
export function derivationSchema(numbers: z.ZodType<Float64Array>): z.ZodType<Derivation> {
  const basis = schemaOf<Basis>()(
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('places'), places: z.array(z.object({ lat: z.number(), lon: z.number() })) }),
      z.object({
        kind: z.literal('neighbours'),
        size: z.int().min(0),
        links: z.array(z.int().min(0)).max(2 * MOST_LINKS),
        beyond: z.number().min(0),
        atlas: z.string().optional(),
      }),
      z.object({
        kind: z.literal('features'),
        distance: z.enum(FEATURE_DISTANCES),
        width: z.int().min(1).max(MOST_FEATURES),
        features: numbers,
      }),
    ]),
  )
  return objectOf<Derivation>()({ basis, entries: z.array(z.int().min(-1)) }).refine(isSound, {
    message: 'its parts do not fit one another',
    when: ({ issues }) => !issues.length,
  })
}
