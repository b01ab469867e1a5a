import type { Bridge } from '@core/protocol/bridge'
import { connect } from '@core/protocol/client'

declare global {
  interface Window {
    boxmap: Bridge
  }
}

let onAutosaveFailed: ((error: Error) => void) | undefined

/** The main process, as the window sees it. */
export const host = {
  ...connect(window.boxmap, (error) => onAutosaveFailed?.(error)),
  whenAutosaveFails: (listener: (error: Error) => void) => void (onAutosaveFailed = listener),
}
