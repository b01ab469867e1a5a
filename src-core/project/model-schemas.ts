// The parts of a project that look the same in memory and in a file.
// Settings need only be well formed: work in progress must save, and the solver refuses what it cannot run.
import { z } from 'zod'
import type { Column, Place } from '../model/dataset'
import type { GridSize } from '../model/grid'
import { MAX_CELLS, MAX_GRID_SIDE, MAX_ITEMS } from '../model/limits'
import { PIN_KINDS, type Pin } from '../model/pins'
import type { Metrics, Proof, RepairCounts, RunRecord, StageReport, TracePoint } from '../model/run'
import { MODELS, REPAIR_MODELS, STAGE_KINDS, type Bound, type Stage } from '../model/schedule'
import { CONNECTIVITY_FORMS, LINKAGES, OBJECTIVES, PRESETS, type Orientation, type Settings } from '../model/settings'
import { objectOf } from './schema-of'

const NOT_FINITE: unknown[] = ['NaN', 'Infinity', '-Infinity']

/** Any number. JSON has no way to write those that are not finite, so a file has their names. */
const figure = z
  .custom<number | string>((value) => typeof value === 'number' || NOT_FINITE.includes(value), 'expected a number')
  .transform(Number)

export const side = z.int().min(1).max(MAX_GRID_SIDE)
export const gridSize = objectOf<GridSize>()({ rows: side, cols: side }).refine(
  ({ rows, cols }) => rows * cols <= MAX_CELLS,
  `expected at most ${MAX_CELLS} cells`,
)
const askedSize = objectOf<GridSize>()({ rows: figure, cols: figure })

export const labels = z
  .array(z.string().min(1))
  .min(1)
  .max(MAX_ITEMS)
  .refine((all) => new Set(all).size === all.length, 'a label comes twice')

const column = objectOf<Column>()({
  name: z.string(),
  values: z.array(z.string()),
  decimal: z.literal('comma').optional(),
})

export const datasetFields = {
  labels,
  weights: z.array(z.number().positive()),
  weightName: z.string().optional(),
  groups: z.array(z.string()).nullable(),
  subgroups: z.array(z.array(z.string())).optional(),
  columns: z
    .array(column)
    .refine((all) => new Set(all.map(({ name }) => name)).size === all.length, 'a name comes twice')
    .optional(),
  places: z.array(objectOf<Place>()({ lat: z.number(), lon: z.number() })).nullable(),
}

const onAnyGrid = z.int().min(0).lt(MAX_GRID_SIDE)

export const pin = objectOf<Pin>()({ label: z.string(), row: onAnyGrid, col: onAnyGrid, kind: z.enum(PIN_KINDS) })

const stage = objectOf<Stage>()({
  kind: z.enum(STAGE_KINDS),
  grid: askedSize,
  iterations: figure,
  mu: figure,
  model: z.enum(MODELS),
  bound: objectOf<Bound>()({ value: figure, relative: z.boolean() }).nullable(),
  repair: z.enum(REPAIR_MODELS),
  budget: figure,
})

export const settings = objectOf<Settings>()({
  preset: z.enum(PRESETS),
  objective: z.enum(OBJECTIVES).nullable(),
  keepGroups: z.boolean(),
  orientation: objectOf<Orientation>()({ mirrored: z.boolean(), quarterTurns: z.int().min(0).max(3) }),
  grid: gridSize,
  linkage: z.enum(LINKAGES),
  seed: z.number(),
  effort: z.number(),
  alpha: figure.nullable(),
  beta: figure.nullable(),
  shapeFreedom: z.number().nullable(),
  maxShape: figure.nullable(),
  timeLimit: figure.nullable(),
  connectivity: z.enum(CONNECTIVITY_FORMS),
  stages: z.array(stage).nullable(),
  stay: z.number(),
})

export const metrics = objectOf<Metrics>()({
  linkage: z.enum(LINKAGES),
  objective: figure,
  kappa: figure,
  distanceError: figure,
  areaError: figure,
  areaFloor: figure,
  meanShape: figure,
  worstShape: figure,
  weightedShape: figure.nullable(),
  meanConvexity: figure.nullable(),
  worstConvexity: figure.nullable(),
  weightedError: figure.nullable(),
  borderError: figure.nullable(),
  neighboursKept: figure.nullable(),
  topologyError: figure.nullable(),
  bearingError: figure.nullable(),
  groupsInPieces: figure.nullable(),
})

const stageReport = objectOf<StageReport>()({
  kind: z.enum(STAGE_KINDS),
  grid: gridSize,
  model: z.enum(MODELS),
  bound: figure.nullable(),
  iterations: figure,
  seconds: figure,
  metrics,
  repairs: objectOf<RepairCounts>()({ solved: z.int(), kept: z.int(), failed: z.int() }).nullable(),
  proof: objectOf<Proof>()({ optimal: z.boolean(), gap: figure, approximate: z.boolean() }).nullable(),
})

export const runRecord = objectOf<RunRecord>()({
  version: z.string().nullable(),
  mode: z.enum(['fresh', 'improve', 'refit']),
  settings,
  schedule: z.array(stage).nullable(),
  stages: z.array(stageReport),
  trace: z.array(
    objectOf<TracePoint>()({
      stage: z.int(),
      fraction: figure,
      distanceError: figure,
      areaError: figure,
      neighboursKept: figure.nullable().optional(),
    }),
  ),
  notices: z.array(z.string()),
  seconds: figure,
  stopped: z.boolean(),
  kept: figure.nullable(),
})
