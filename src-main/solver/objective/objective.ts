import type { Kernel } from '../kernel/kernel'
import type { Part } from '../problem/part'
import type { Problem } from '../problem/problem'
import { distances } from './distances/distances'
import type { Steering, Term, TermMaker } from './term'
import { areas } from './terms/areas'
import { corners } from './terms/corners'
import { groupBorders } from './terms/group-borders'
import { locks } from './terms/locks'
import { looseness, worstLooseness } from './terms/looseness'
import { meanShape } from './terms/mean-shape'
import { necks } from './terms/necks'
import { neighbours } from './terms/neighbours'
import { north } from './terms/north'
import { places } from './terms/places'
import { sprawl } from './terms/sprawl'
import { stay } from './terms/stay'
import { strangeBorders } from './terms/strange-borders'
import { wholeGroups } from './terms/whole-groups'
import { worstShape } from './terms/worst-shape'

/** Every cost and constraint. The searches ask them in this order, so those that take longest come last. */
export const TERM_MAKERS: TermMaker[] = [
  areas,
  locks,
  meanShape,
  sprawl,
  worstShape,
  looseness,
  worstLooseness,
  corners,
  north,
  places,
  stay,
  neighbours,
  groupBorders,
  strangeBorders,
  distances,
  necks,
  wholeGroups,
]

/** The terms that apply to a problem. Some steer their price as a search runs, so each search takes a new list. */
export const termsOf = (problem: Problem): Term[] => TERM_MAKERS.flatMap((make) => make(problem) ?? [])

/** Loads the terms' kernels for a search, and gives the steering of them all. */
export function loadTerms(terms: Term[], kernel: Kernel, part: Part): Steering {
  const steered = terms.flatMap((term) => term.load?.(kernel, part) ?? [])
  return {
    steer(fraction) {
      for (const steering of steered) steering.steer(fraction)
      kernel.call('refresh')
    },
    insist: () => steered.forEach((steering) => steering.insist()),
  }
}

/** In the β-model, this many whole costs weigh as much as one cell of area error. */
const TIE_BREAKS_TO_A_CELL = 100

/** The factor of a term's cost in the whole. */
export const weightOf = ({ goal, cellCount }: Problem, { leadsBetaModel }: Term): number =>
  goal.model === 'alpha' || leadsBetaModel ? 1 : 1 / (TIE_BREAKS_TO_A_CELL * cellCount)
