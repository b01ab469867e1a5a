export interface Command {
  label: string
  /** In Electron's notation, with Mod for ⌘ on macOS and Ctrl elsewhere. The first is the one on show. */
  keys?: readonly string[]
  /** The menu shows a mark while it is on. */
  checkable?: boolean
}

const TABLE = {
  new: { label: 'New', keys: ['Mod+N'] },
  open: { label: 'Open…', keys: ['Mod+O'] },
  save: { label: 'Save', keys: ['Mod+S'] },
  saveAs: { label: 'Save As…', keys: ['Mod+Shift+S'] },
  import: { label: 'Import Data…', keys: ['Mod+I'] },
  updateData: { label: 'Update Data…', keys: ['Mod+Shift+I'] },
  export: { label: 'Export…', keys: ['Mod+E'] },
  copyImage: { label: 'Copy as Picture', keys: ['Mod+Shift+C'] },

  undo: { label: 'Undo', keys: ['Mod+Z'] },
  redo: { label: 'Redo', keys: ['Mod+Shift+Z', 'Mod+Y'] },
  addItem: { label: 'Add Item…' },
  removeItem: { label: 'Remove Item from the Data' },
  gather: { label: 'Gather Small Items…' },
  ungather: { label: 'Show Gathered Items Again' },
  selectGroup: { label: 'Select the Whole Group', keys: ['G'] },

  freeze: { label: 'Freeze or Release Region', keys: ['F'] },
  // The key that a Mac calls delete sends Backspace.
  removePin: { label: 'Remove Pin', keys: ['Delete', 'Backspace'] },
  clearPins: { label: 'Clear All Pins' },
  clearMap: { label: 'Clear Map' },
  swap: { label: 'Swap Two Items', keys: ['X'] },
  rotateLeft: { label: 'Rotate Left', keys: ['Shift+L', 'Mod+['] },
  rotateRight: { label: 'Rotate Right', keys: ['Shift+R', 'Mod+]'] },
  flipHorizontal: { label: 'Flip Left to Right', keys: ['Shift+H'] },
  flipVertical: { label: 'Flip Top to Bottom', keys: ['Shift+V'] },
  repair: { label: 'Repair' },

  toolSelect: { label: 'Select', keys: ['V'], checkable: true },
  toolSeed: { label: 'Seed', keys: ['S'], checkable: true },
  toolLock: { label: 'Lock Brush', keys: ['L'], checkable: true },
  toolLockBox: { label: 'Lock Rectangle', keys: ['R'], checkable: true },
  toolErase: { label: 'Erase Pins', keys: ['E'], checkable: true },
  toolPaint: { label: 'Paint Cells', keys: ['B'], checkable: true },
  toolArea: { label: 'Select Area', keys: ['A'], checkable: true },
  toolOutline: { label: 'Paint Outline', keys: ['O'], checkable: true },
  brushSmaller: { label: 'Smaller Brush', keys: ['['] },
  brushLarger: { label: 'Larger Brush', keys: [']'] },

  optimise: { label: 'Optimise', keys: ['Mod+Enter'] },
  improve: { label: 'Improve This Map', keys: ['Mod+Shift+Enter'] },
  optimiseArea: { label: 'Optimise Selected Area' },
  frontier: { label: 'Trace the Trade-off Curve' },
  stop: { label: 'Stop', keys: ['Mod+.'] },
  live: { label: 'Live Mode', keys: ['Mod+L'], checkable: true },

  zoomIn: { label: 'Zoom In', keys: ['Mod+=', 'Mod+Plus'] },
  zoomOut: { label: 'Zoom Out', keys: ['Mod+-'] },
  zoomFit: { label: 'Zoom to Fit', keys: ['Mod+0'] },
  showItems: { label: 'Item Panel', keys: ['Mod+1'], checkable: true },
  showPanel: { label: 'Settings Panel', keys: ['Mod+2'], checkable: true },
  focusMap: { label: 'Go to the Map', keys: ['F6'] },
  themeSystem: { label: 'System Theme', checkable: true },
  themeLight: { label: 'Light Theme', checkable: true },
  themeDark: { label: 'Dark Theme', checkable: true },

  shortcuts: { label: 'Keyboard Shortcuts', keys: ['Mod+/', 'F1'] },
} satisfies Record<string, Command>

export type CommandId = keyof typeof TABLE

/** One list for the menus, the toolbars and the keys. The window carries out every command, and reads the keys. */
export const COMMANDS: Record<CommandId, Command> = TABLE
export const COMMAND_IDS = Object.keys(TABLE) as CommandId[]

/** Each menu's commands, in groups. */
export const MENUS = {
  File: [['new', 'open'], ['save', 'saveAs'], ['import', 'updateData'], ['export']],
  Edit: [['undo', 'redo'], ['copyImage'], ['selectGroup'], ['addItem', 'removeItem'], ['gather', 'ungather']],
  Map: [
    ['freeze', 'removePin', 'clearPins', 'swap'],
    ['rotateLeft', 'rotateRight', 'flipHorizontal', 'flipVertical'],
    ['repair', 'clearMap'],
  ],
  Tools: [
    ['toolSelect', 'toolSeed', 'toolLock', 'toolLockBox', 'toolErase', 'toolPaint', 'toolArea', 'toolOutline'],
    ['brushSmaller', 'brushLarger'],
  ],
  Optimise: [['optimise', 'improve', 'optimiseArea', 'frontier'], ['stop'], ['live']],
  View: [
    ['zoomIn', 'zoomOut', 'zoomFit'],
    ['showItems', 'showPanel', 'focusMap'],
    ['themeSystem', 'themeLight', 'themeDark'],
  ],
  Help: [['shortcuts']],
} satisfies Record<string, CommandId[][]>

/** The part of a KeyboardEvent that names a shortcut. */
export interface KeyPress {
  key: string
  code: string
  ctrlKey: boolean
  metaKey: boolean
  shiftKey: boolean
  altKey: boolean
}

/** Whether a text field needs this key for itself. */
export const isTypingKey = (keys: string): boolean => !/^(Mod\+|F\d)/.test(keys)

/** The shortcuts that a press may stand for, the likeliest first. */
function keysOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyPress, mac: boolean): string[] {
  // German and French keyboards need Option or AltGr for signs such as [ and ]. Windows sends AltGr as Ctrl with Alt.
  const isSign = /^[!-/:-@[-`{-~]$/.test(key)
  if ((altKey && !isSign) || (mac ? ctrlKey : metaKey)) return []
  const mod = (mac ? metaKey : ctrlKey && !altKey) ? 'Mod+' : ''
  // On a Greek or Cyrillic keyboard, a key stands for the Latin letter in its place.
  const typed = /^[^ -~]$/.test(key) && code.startsWith('Key') ? code.slice(3) : key
  const name = typed === '+' ? 'Plus' : typed.length === 1 ? typed.toUpperCase() : typed
  // Many keyboards need Shift for a digit or a sign, and on a French one the digit's key alone gives a sign.
  const shift = shiftKey && /^[a-z]/i.test(typed) ? 'Shift+' : ''
  return [mod + shift + name, ...(code.startsWith('Digit') && !altKey ? [mod + code.slice(5)] : [])]
}

export function commandForKey(press: KeyPress, { mac, typing }: { mac: boolean; typing: boolean }): CommandId | null {
  const usable = keysOf(press, mac).filter((keys) => !(typing && isTypingKey(keys)))
  return usable.flatMap((keys) => COMMAND_IDS.filter((id) => COMMANDS[id].keys?.includes(keys)))[0] ?? null
}

/** Such as "Ctrl+Shift+S" or "⇧⌘S"; '' for a command with no key. */
export function describeKeys(id: CommandId, mac: boolean): string {
  const keys = COMMANDS[id].keys?.[0] ?? ''
  if (!mac) return keys.replace('Mod', 'Ctrl')
  return keys
    .replace('Mod+Shift+', '⇧⌘')
    .replace('Mod+', '⌘')
    .replace('Shift+', '⇧')
    .replace('Enter', '↩')
    .replace('Delete', '⌫')
}
