import { isFrozen, placeSeed } from '@core/edit/pins'
import { quote } from '@core/text/words'
import { indexAt } from './cells'
import { subjectOf, type Gesture, type Pointer, type Tool, type ToolContext } from './tool'

/** The item's seed follows the pointer. Let go off the map, it leaves all as it was. */
export function seedGesture(context: ToolContext, label: string): Gesture | null {
  if (isFrozen(context.project().pins, label)) {
    context.say(`${quote(label)} is frozen. Release it to move it.`)
    return null
  }
  const move = (pointer: Pointer) => {
    const cell = indexAt(context.project().settings.grid, pointer)
    context.rollBack()
    if (cell !== null) context.preview((project) => placeSeed(project, label, cell))
  }
  return { move, finish: () => context.commit('seed'), cancel: context.rollBack }
}

export const seedTool: Tool = (context, pointer) => {
  const label = subjectOf(context, pointer, 'seed')
  const gesture = label === null ? null : seedGesture(context, label)
  gesture?.move(pointer)
  return gesture
}
