import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

export interface Question {
  title: string
  detail: string
  /** The labels of the two buttons. */
  accept: string
  decline: string
}

/** A question to answer before something is given up. It is shown above any dialog. */
export const useQuestionStore = defineStore('question', () => {
  const open = shallowRef<Question | null>(null)
  let resolve: ((accepted: boolean) => void) | null = null

  function answer(accepted: boolean) {
    resolve?.(accepted)
    open.value = resolve = null
  }

  function ask(question: Question): Promise<boolean> {
    answer(false)
    open.value = question
    return new Promise((answered) => (resolve = answered))
  }

  return { open, ask, answer }
})
