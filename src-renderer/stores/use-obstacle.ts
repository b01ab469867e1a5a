import { computed, type ComputedRef } from 'vue'
import type { FrameProblem } from '@core/check/frame-problems'
import { autoGridOf } from '@core/edit/auto-grid'
import { pinsAtFault } from '@core/edit/locks-at-fault'
import { removePins, unpinItems } from '@core/edit/pins'
import { describePins } from '@core/edit/regrid'
import type { Failure } from '@core/model/errors'
import { indexOf, onGrid, type Cell } from '@core/model/grid'
import { largestPiece, outlineWithout } from '@core/model/pieces'
import { count, list } from '@core/text/words'
import { useFieldStore, type InvalidField } from './fields'
import { withSuitedSettings } from './frames'
import { useGridStore } from './grid'
import { useModelStore } from './model'
import type { Problem } from './problem'
import { useProjectStore } from './project'
import { useRunStore } from './run'
import { useToastStore } from './toasts'

/** What keeps a run from starting, if anything does. */
export function useObstacle(): ComputedRef<Problem | null> {
  const fields = useFieldStore()
  const grid = useGridStore()
  const model = useModelStore()
  const projects = useProjectStore()
  const run = useRunStore()
  const toasts = useToastStore()

  const error = (messages: string[], cells: Cell[] = [], offers: Problem['offers'] = []): Problem => ({
    kind: 'error',
    messages,
    cells: cells.filter((cell) => onGrid(model.grid, cell)).map((cell) => indexOf(model.grid, cell)),
    offers,
  })

  function ofField({ name, problem, revert }: InvalidField): Problem {
    return error(
      [`Nothing can run while “${name}” is invalid. ${problem}`],
      [],
      [{ label: 'Put it back', accept: revert }],
    )
  }

  function ofPieces({ message, fault }: Failure): Problem {
    const offer = { label: 'Keep the largest piece', accept: () => grid.setOutline(largestPiece(model.outlineGrid)) }
    return error([message], fault?.cells, fault?.outline ? [offer] : [])
  }

  function ofRefusal({ message, fault }: Failure): Problem {
    const problem = error([message], fault?.cells)
    const { cells } = problem
    const pinned = (fault?.labels ?? []).filter((label) => model.pinCounts.has(label))
    if (fault?.outline && cells.length)
      problem.offers.push({
        label: `Leave out ${count(cells.length, 'cell')}`,
        accept: () => grid.setOutline(outlineWithout(model.outlineGrid, cells)),
      })
    else if (pinned.length)
      problem.offers.push({
        label: `Unpin ${list(pinned, 2)}`,
        accept: () => projects.edit('unpin', (project) => unpinItems(project, pinned)),
      })
    return problem
  }

  function removeFaultyLocks() {
    const faulty = pinsAtFault(model.project)
    projects.edit('remove locks', (project) => removePins(project, faulty))
    toasts.show(`Removed ${describePins(faulty)}.`)
  }

  const ofConflicts = (): Problem =>
    error(
      model.conflicts.map(({ message, brief }) => brief ?? message),
      model.conflicts.flatMap(({ cells }) => cells),
      [{ label: 'Remove the locks at fault', accept: removeFaultyLocks }],
    )

  function ofRoom(message: string): Problem {
    const size = autoGridOf(model.project)
    const isLarger = size.rows * size.cols > model.grid.inside.length
    return error([message], [], isLarger ? [{ label: 'Enlarge the grid', accept: () => grid.setSize(size) }] : [])
  }

  function ofFrame({ of, message }: FrameProblem): Problem {
    const offers = {
      data: { label: 'Fill a frame', accept: () => grid.setOutline(null) },
      settings: { label: 'Use settings that suit', accept: () => projects.edit('change settings', withSuitedSettings) },
      grid: { label: 'Size the grid again', accept: () => grid.setSize('auto') },
    }
    return error([message], [], [offers[of]])
  }

  return computed(() => {
    const field = fields.invalid.find(({ isLeft }) => isLeft)
    if (field) return ofField(field)
    if (model.frameError && !grid.isSizing) return ofFrame(model.frameError)
    if (model.outlineFailure) return ofPieces(model.outlineFailure)
    if (model.roomError) return ofRoom(model.roomError)
    if (model.conflicts.length) return ofConflicts()
    return run.refusal && ofRefusal(run.refusal)
  })
}
