import { join } from 'node:path'
import { app, Menu, shell, type MenuItemConstructorOptions as Item, type WebContents } from 'electron'
import type { MenuState, ProjectFile } from '@core/protocol/bridge'
import { COMMAND_IDS, COMMANDS, isTypingKey, MENUS, type CommandId } from '@core/protocol/commands'

const MAC = process.platform === 'darwin'
const NOTICES = app.isPackaged
  ? join(process.resourcesPath, 'THIRD-PARTY-NOTICES.txt')
  : join(app.getAppPath(), '../THIRD-PARTY-NOTICES.txt')

export interface MenuActions {
  run: (id: CommandId) => void
  open: (file: ProjectFile) => void
  clearRecent: () => void
  copyDiagnostics: () => void
  showLog: () => void
}

const separated = (groups: Item[][]): Item[] =>
  groups.filter((group) => group.length).flatMap((group, at) => (at ? [{ type: 'separator' }, ...group] : group))

/** The application menu. The page says which commands are enabled and which are on. */
export class AppMenu {
  private state: MenuState = { enabled: [], checked: [] }

  constructor(private readonly actions: MenuActions) {}

  setState(state: MenuState): void {
    this.state = state
    for (const id of COMMAND_IDS) {
      const item = Menu.getApplicationMenu()?.getMenuItemById(id)
      if (!item) continue
      item.enabled = state.enabled.includes(id)
      if (COMMANDS[id].checkable) item.checked = state.checked.includes(id)
    }
  }

  build(recent: ProjectFile[]): void {
    const groups = Object.fromEntries(
      Object.entries(MENUS).map(([name, ids]) => [name, ids.map((group) => group.map((id) => this.itemOf(id)))]),
    ) as Record<keyof typeof MENUS, Item[][]>
    groups.File[0].push(this.recentMenu(recent))
    groups.File.push([{ role: MAC ? 'close' : 'quit', accelerator: MAC ? 'Cmd+W' : 'Ctrl+Q' }])
    groups.Edit.splice(1, 0, [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }])
    groups.View.push([{ role: 'togglefullscreen' }], app.isPackaged ? [] : [{ role: 'toggleDevTools' }])
    groups.Help.push(
      [
        { id: 'copyDiagnostics', label: 'Copy Diagnostics', click: this.actions.copyDiagnostics },
        { label: 'Show the Log', click: this.actions.showLog },
      ],
      [{ label: 'Third-Party Notices', click: () => void shell.openPath(NOTICES) }],
      MAC ? [] : [{ role: 'about', label: `About ${app.name}` }],
    )
    const menus = Object.entries(groups).map(([name, items]): Item => ({
      label: MAC ? name : `&${name}`,
      role: name === 'Help' ? 'help' : undefined,
      submenu: separated(items),
    }))
    if (MAC) menus.splice(-1, 0, { role: 'windowMenu' })
    Menu.setApplicationMenu(Menu.buildFromTemplate(MAC ? [{ role: 'appMenu' }, ...menus] : menus))
    this.setState(this.state)
  }

  private itemOf(id: CommandId): Item {
    const { label, keys: [keys] = [], checkable } = COMMANDS[id]
    return {
      id,
      label,
      type: checkable ? 'checkbox' : 'normal',
      // The page reads the keys. macOS cannot show a key without taking it, which would break typing.
      accelerator: MAC && keys && isTypingKey(keys) ? undefined : keys?.replace('Mod', 'CmdOrCtrl'),
      registerAccelerator: false,
      click: () => {
        // A click flips the item's mark, which is the page's to decide.
        this.setState(this.state)
        this.actions.run(id)
      },
    }
  }

  private recentMenu(recent: ProjectFile[]): Item {
    const files = recent.map((file): Item => ({
      label: file.path.replaceAll('&', '&&'),
      click: () => this.actions.open(file),
    }))
    const clear: Item = { label: 'Clear the List', enabled: recent.length > 0, click: this.actions.clearRecent }
    return { id: 'recent', label: 'Open Recent', submenu: separated([files, [clear]]) }
  }
}

/** Electron gives text fields no menu of its own. */
export function addTextMenu(contents: WebContents): void {
  contents.on('context-menu', (_, { isEditable, selectionText, editFlags }) => {
    if (!isEditable && !selectionText) return
    Menu.buildFromTemplate([
      { role: 'cut', enabled: editFlags.canCut },
      { role: 'copy', enabled: editFlags.canCopy },
      { role: 'paste', enabled: editFlags.canPaste },
      { role: 'selectAll', enabled: isEditable },
    ]).popup()
  })
}
