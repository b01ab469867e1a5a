import { ref, watch } from 'vue'
import { commandForKey, type CommandId } from '@core/protocol/commands'
import { host } from '../host'
import { useCommandStore } from './command-store'
import { useProjectStore } from '../stores/project'
import { useWorkspaceStore } from '../stores/workspace'

const TEXT_BOX = 'textarea, input:is(:not([type]), [type=text], [type=search], [type=number])'
const HISTORY: CommandId[] = ['undo', 'redo']

export const isTyping = (): boolean => document.activeElement?.matches(`select, ${TEXT_BOX}`) ?? false

/** A box whose text is not yet part of the project has an undo of its own. */
const hasUnsettledText = () => document.activeElement?.matches(`:is(${TEXT_BOX}):not([data-settled])`) ?? false

/** Call once. Joins the keys and the native menu to the commands. */
export function connectCommands(): void {
  const commands = useCommandStore()
  const projects = useProjectStore()
  const workspace = useWorkspaceStore()
  const inTextBox = ref(false)

  function perform(id: CommandId) {
    if (hasUnsettledText() && !workspace.dialog) (document.activeElement as HTMLElement).blur()
    void commands.run(id)
  }

  function escape() {
    if (workspace.area) workspace.area = null
    else if (workspace.tool !== 'select') workspace.tool = 'select'
    else workspace.select([])
  }

  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || commands.inDialog) return
    const id = commandForKey(event, { mac: host.mac, typing: isTyping() })
    if (id && !(HISTORY.includes(id) && hasUnsettledText())) {
      event.preventDefault()
      perform(id)
    } else if (event.key === 'Escape' && !isTyping() && !projects.inGesture) escape()
  })
  // Chromium rings whatever was last clicked as soon as any key is pressed, even a tool's shortcut.
  const root = document.documentElement
  addEventListener('pointerdown', () => root.classList.add('by-pointer'), true)
  addEventListener('keydown', ({ key }) => /^(Tab|Arrow)/.test(key) && root.classList.remove('by-pointer'), true)
  for (const type of ['focusin', 'focusout']) addEventListener(type, () => (inTextBox.value = isTyping()))

  host.on('command', (id) => (HISTORY.includes(id) && hasUnsettledText() ? document.execCommand(id) : perform(id)))
  watch(
    () => JSON.stringify([commands.menu, inTextBox.value]),
    () => {
      const { enabled, checked } = commands.menu
      void host.call('setMenu', { enabled: [...new Set([...enabled, ...(inTextBox.value ? HISTORY : [])])], checked })
    },
    { immediate: true },
  )
}
