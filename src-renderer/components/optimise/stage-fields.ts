import { InputError } from '@core/model/errors'
import { describeGrid, parseGridSize } from '@core/model/grid'
import type { StageReport } from '@core/model/run'
import { STAGE_KINDS, STAGE_NAMES, type Bound, type Model, type Stage, type StageKind } from '@core/model/schedule'
import { count, percent } from '@core/text/words'
import { editable, editablePercent, numberIn, parseNumber, seconds } from '../../format'

/** A column of the schedule table: a choice, or a box to type in. */
export type StageField = {
  key: keyof Stage
  heading: string
  explain: (stage: Stage) => string
  /** The kinds of stage that it means something to; all, if left out. */
  kinds?: StageKind[]
} & (
  | { options: { value: string; label: string }[] }
  | { text: (stage: Stage) => string; parse: (text: string, stage: Stage) => Stage[keyof Stage] }
)

const KIND_EXPLAINED: Record<StageKind, string> = {
  layout: 'Layout search makes a new map: it settles which regions lie side by side, from several MDS starts.',
  seed: 'A seeded start makes a new map as the paper does: one MDS cell for each item, then the β-model with β = ∞.',
  anneal: 'Cell annealing moves cells across borders, one at a time.',
  lns: 'LNS frees a few patches of cells, and repairs them with a MILP.',
  exact: 'An exact solve hands the whole MILP to HiGHS. It is for small grids.',
}

const ITERATIONS_ARE: Partial<Record<StageKind, string>> = {
  layout: 'layouts to start from',
  anneal: 'sweeps over the borders',
  lns: 'destroy and repair steps',
}

/** α is in per cent and β in cells; "0.85x" is a factor of the previous stage's, and nothing leaves it to the preset. */
export function parseBound(text: string, model: Model): Bound | null {
  if (!text.trim()) return null
  const [, number, unit] = /^(.*?)\s*([x×%]?)\s*$/is.exec(text)!
  const value = parseNumber(number)
  if (value < 0) throw new InputError('A bound must be 0 or more.')
  if (unit === '%' && model === 'beta') throw new InputError('β is in cells, not in per cent.')
  const relative = unit !== '' && unit !== '%'
  return { value: relative || model === 'beta' ? value : Number((value / 100).toPrecision(12)), relative }
}

function writeBound({ bound, model }: Stage): string {
  if (!bound) return ''
  if (bound.relative) return `${editable(bound.value)}x`
  return model === 'alpha' ? editablePercent(bound.value) : editable(bound.value)
}

export const STAGE_FIELDS: StageField[] = [
  {
    key: 'kind',
    heading: 'Stage',
    explain: ({ kind }) => KIND_EXPLAINED[kind],
    options: STAGE_KINDS.map((value) => ({ value, label: STAGE_NAMES[value] })),
  },
  {
    key: 'grid',
    heading: 'Grid',
    explain: () => 'Rows × columns for this stage. It must divide the next stage’s grid, and the final grid.',
    text: ({ grid }) => describeGrid(grid),
    parse: parseGridSize,
  },
  {
    key: 'mu',
    heading: 'μ',
    kinds: ['lns'],
    explain: () => 'μ is the number of border cells that each step frees, each with its eight neighbours.',
    text: ({ mu }) => String(mu),
    parse: numberIn('μ', { least: 1, whole: true }),
  },
  {
    key: 'iterations',
    heading: 'Iterations',
    kinds: ['layout', 'anneal', 'lns'],
    explain: ({ kind }) => `The number of ${ITERATIONS_ARE[kind]}, at normal effort. 0 is allowed.`,
    text: ({ iterations }) => String(iterations),
    parse: numberIn('Iterations', { least: 0, whole: true }),
  },
  {
    key: 'model',
    heading: 'Model',
    explain: () => 'The α-model bounds the area error and fits the distances; the β-model does the reverse.',
    options: [
      { value: 'alpha', label: 'α' },
      { value: 'beta', label: 'β' },
    ],
  },
  {
    key: 'bound',
    heading: 'α or β',
    explain: ({ model }) =>
      model === 'alpha'
        ? 'α is the most area error allowed, such as 2 %; or 0.85x, a factor of the previous stage’s.'
        : 'β is the most misfit of distances allowed, in cells; or 0.85x, a factor of the previous stage’s.',
    text: writeBound,
    parse: (text, { model }) => parseBound(text, model),
  },
  {
    key: 'repair',
    heading: 'Repair',
    kinds: ['lns'],
    explain: () =>
      'Guided suits an annealed map, and first-order a rough one. Exact is the paper’s linearisation, and far slower.',
    options: [
      { value: 'guided', label: 'Guided' },
      { value: 'first-order', label: 'First-order' },
      { value: 'exact', label: 'Exact' },
    ],
  },
  {
    key: 'budget',
    heading: 'Budget',
    kinds: ['seed', 'lns', 'exact'],
    explain: () => 'The most branch-and-bound nodes that HiGHS may use in each solve.',
    text: ({ budget }) => String(budget),
    parse: numberIn('The budget', { least: 1, whole: true }),
  },
]

/** What a stage did, beyond the errors that it left. */
export function describeWork({ repairs, proof, seconds: spent }: StageReport): string {
  const proved = proof && (proof.optimal ? 'optimal' : `gap ${percent(proof.gap)}`)
  const work = proved
    ? `${proved}${proof.approximate ? ' for the paper’s approximation' : ''}`
    : repairs &&
      repairs.solved + repairs.failed > 0 &&
      `${repairs.kept} of ${count(repairs.solved + repairs.failed, 'repair')} kept`
  return [work, seconds(spent)].filter(Boolean).join(', ')
}
