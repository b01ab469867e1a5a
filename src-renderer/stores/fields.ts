import { defineStore } from 'pinia'
import { computed, shallowReactive } from 'vue'

export interface InvalidField {
  name: string
  problem: string
  /** The user has pressed Enter or gone elsewhere, so this is no longer a value half typed. */
  isLeft: boolean
  /** Puts back the value in force. */
  revert(): void
}

/** The text boxes whose text has been refused. */
export const useFieldStore = defineStore('fields', () => {
  const byId = shallowReactive(new Map<string, InvalidField>())

  function report(id: string, field: InvalidField | null) {
    if (field) byId.set(id, field)
    else byId.delete(id)
  }

  return { invalid: computed(() => [...byId.values()]), report }
})
