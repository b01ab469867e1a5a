import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useObstacle } from './use-obstacle'
import { useStaleMap } from './use-stale-map'
import { useRunStore } from './run'

/** The one most pressing thing that is wrong, where it is, and the ways out. */
export const useTroubleStore = defineStore('trouble', () => {
  const run = useRunStore()
  const obstacle = useObstacle()
  const staleMap = useStaleMap()

  return { trouble: computed(() => obstacle.value ?? (run.job ? null : staleMap.value)) }
})
