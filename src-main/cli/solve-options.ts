import { availableParallelism } from 'node:os'
import { Option, type Command } from 'commander'
import { InputError } from '@core/model/errors'
import type { GridSize } from '@core/model/grid'
import { exactSchedule, replaceLnsStages } from '@core/schedule/presets'
import {
  CONNECTIVITY_FORMS,
  LINKAGES,
  OBJECTIVES,
  PRESETS,
  reasonForDistance,
  type Settings,
} from '@core/model/settings'
import {
  fraction,
  gridOrAuto,
  orPercent,
  quarterTurns,
  notNegative,
  numberWhere,
  positive,
  stageOption,
  wholeFrom,
  type StageOption,
} from './values'

type Copied = Exclude<keyof Settings, 'grid' | 'stages' | 'orientation'>

export interface SolveOptions extends Partial<Pick<Settings, Copied>> {
  grid?: GridSize | 'auto'
  mirror?: boolean
  /** In quarter turns. */
  turn?: number
  stage?: StageOption[]
  exact?: boolean
  jobs?: number
  pins?: string
  gather?: number
  outline?: string
  largestPiece?: boolean
  trimOutline?: boolean
  start?: string
  quiet?: boolean
}

/** More workers than this seldom have work, and each holds its own copy of the data. */
const MOST_DEFAULT_JOBS = 8

export const jobsOf = ({ jobs }: SolveOptions): number => jobs ?? Math.min(MOST_DEFAULT_JOBS, availableParallelism())

const mapOptions = (): Option[] => [
  new Option(
    '--grid <ROWSxCOLS|auto>',
    'the grid, or auto to suit it to the data; by default 40x40 up to 50 items, and a larger square for more',
  ).argParser(gridOrAuto),
  new Option(
    '--objective <name>',
    "readable, the default, keeps neighbours touching and north up; distance is the paper's",
  ).choices(OBJECTIVES),
  new Option('--keep-groups', 'keep the regions of each group in one piece'),
  new Option('--no-keep-groups', 'let groups part, also where the data has nothing else to arrange them by'),
  new Option('--preset <name>', 'shapes and schedule; balanced by default').choices(PRESETS),
  new Option('--linkage <name>', 'the distance between two regions; average by default').choices(LINKAGES),
  new Option('--alpha <A>', 'the most area error, as 0.02 or 2%; the floor + 0.0025 by default')
    .argParser(orPercent(notNegative))
    .conflicts('beta'),
  new Option('--beta <B>', 'minimise the area error, with the objective at most B cells').argParser(notNegative),
  new Option('--max-shape <S>', "the limit on any region's shape; a square has 1").argParser(
    numberWhere((value) => value >= 1, 'a number, 1 or more'),
  ),
  new Option('--shape-freedom <F>', 'from 0 (compact) through 0.5 (balanced) to 1 (fit)').argParser(fraction),
  new Option('--pins <file>', 'a table of label,row,col,kind, where kind is lock, place, seed or frozen'),
  new Option('--mirror', 'mirror the map from left to right'),
  new Option('--turn <degrees>', 'then turn it clockwise, by 0, 90, 180 or 270').argParser(quarterTurns),
  new Option(
    '--gather <SHARE>',
    'gather the items under this share, such as 0.1%, into one Other for each group',
  ).argParser(orPercent(numberWhere((value) => value >= 0 && value < 1, 'a share under 1, such as 0.001 or 0.1%'))),
  new Option(
    '--outline <name|file>',
    'fill a circle, a hemicycle or the areas of a GeoJSON, TopoJSON or zipped shapefile; none for the whole grid',
  ),
  new Option('--largest-piece', 'of an outline in several pieces, fill only the largest'),
  new Option('--trim-outline', 'leave out the cells of an outline that cannot be filled'),
  new Option('--start <project>', "go on from a project's map; with new data, refit it"),
  new Option(
    '--stay <S>',
    'in a refit, a series or after new pins, from 0 (best fit) to 1 (move least); 0.5 by default',
  ).argParser(fraction),
]

const searchOptions = (): Option[] => [
  new Option('--seed <N>', 'the same seed gives the same map; 1 by default').argParser(
    numberWhere(Number.isSafeInteger, 'a whole number'),
  ),
  new Option('--effort <X>', 'multiplies the work; 1 by default').argParser(
    numberWhere((value) => value > 0 && value <= 1e4, 'a number above 0, up to 10000'),
  ),
  new Option('--time-limit <seconds>', 'end by then with the best map; the map then depends on the machine').argParser(
    positive,
  ),
  new Option('--jobs <N>', 'the number of worker threads; one for each core by default').argParser(wholeFrom(1)),
  new Option(
    '--stage <stage>',
    "such as 10x10,mu=4,iterations=100,alpha=0.85x; repeatable; replaces the preset's LNS stages",
  ).argParser((text: string, earlier: StageOption[] = []) => [...earlier, stageOption(text)]),
  new Option('--exact', 'solve the whole MILP, on a small grid').conflicts('stage'),
  new Option('--connectivity <form>', 'the constraints of the MILP; cut by default').choices(CONNECTIVITY_FORMS),
  new Option('-q, --quiet', 'print only notices and errors'),
]

/** `without` names options that make no sense for the command, such as "--alpha". */
export function addSolveOptions(command: Command, without: string[] = []): Command {
  const groups = { 'Map:': mapOptions(), 'Search:': searchOptions() }
  for (const [heading, options] of Object.entries(groups))
    for (const option of options) if (!without.includes(option.long!)) command.addOption(option.helpGroup(heading))
  return command
}

function overlaid(settings: Settings, options: SolveOptions, itemCount: number): Settings {
  const keys = Object.keys(settings).filter((key) => key !== 'grid') as Copied[]
  const given = Object.fromEntries(keys.flatMap((key) => (options[key] === undefined ? [] : [[key, options[key]]])))
  const changed: Settings = {
    ...settings,
    ...(options.preset && { shapeFreedom: null, stages: null }),
    ...((options.alpha ?? options.beta) !== undefined && { alpha: null, beta: null }),
    ...given,
    orientation: {
      mirrored: options.mirror ?? settings.orientation.mirrored,
      quarterTurns: options.turn ?? settings.orientation.quarterTurns,
    },
  }
  if (options.exact) return { ...changed, stages: exactSchedule(changed, itemCount) }
  return options.stage ? { ...changed, stages: replaceLnsStages(changed, itemCount, options.stage) } : changed
}

/** `settings` with the options laid over it. The grid has been seen to. */
export function settingsWith(settings: Settings, options: SolveOptions, itemCount: number): Settings {
  const changed = overlaid(settings, options, itemCount)
  const reason = options.objective === 'readable' && reasonForDistance(changed)
  if (reason)
    throw new InputError(`--objective readable cannot go with ${reason}, which minimises the distance objective.`)
  return changed
}
