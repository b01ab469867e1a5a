import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

export interface Toast {
  id: number
  kind: 'info' | 'success' | 'warning' | 'error'
  message: string
}

const SECONDS_SHOWN = { info: 6, success: 4, warning: 12, error: null }
const MOST_SHOWN = 3

/** Short messages over the window. Errors stay until they are dismissed. */
export const useToastStore = defineStore('toasts', () => {
  const toasts = shallowRef<Toast[]>([])
  let lastId = 0

  function dismiss(id: number) {
    toasts.value = toasts.value.filter((toast) => toast.id !== id)
  }

  function show(message: string, kind: Toast['kind'] = 'info') {
    const id = ++lastId
    const others = toasts.value.filter((toast) => toast.message !== message)
    toasts.value = [...others, { id, kind, message }].slice(-MOST_SHOWN)
    const seconds = SECONDS_SHOWN[kind]
    if (seconds) setTimeout(() => dismiss(id), seconds * 1000)
  }

  /** What was said of one project is not true of the next. */
  function dismissAllButErrors() {
    toasts.value = toasts.value.filter(({ kind }) => kind === 'error')
  }

  return { toasts, show, dismiss, dismissAllButErrors }
})
