<script setup lang="ts">
import { unbroken } from '../../format'
import { useProjectStore } from '../../stores/project'
import { useTroubleStore } from '../../stores/trouble'
import UiButton from '../ui/UiButton.vue'
import UiNotice from '../ui/UiNotice.vue'

const projects = useProjectStore()
const store = useTroubleStore()
</script>

<template>
  <UiNotice
    v-if="store.trouble"
    :class="['trouble', { aside: projects.inGesture }]"
    :kind="store.trouble.kind"
    aria-label="Problem"
  >
    <div class="messages">
      <p v-for="message in store.trouble.messages" :key="message">{{ unbroken(message) }}</p>
    </div>
    <template #actions>
      <UiButton v-for="{ label, accept } in store.trouble.offers" :key="label" class="offer" @click="accept">
        <span class="ellipsis">{{ label }}</span>
      </UiButton>
    </template>
  </UiNotice>
</template>

<style scoped>
/* It floats in the margin below the map, since it must not move the map under a brush. */
.trouble {
  position: absolute;
  z-index: 2;
  inset: auto 8px 8px;
  max-width: 720px;
  min-height: 40px;
  margin: auto;
  padding-block: 4px;
  border-radius: var(--radius-large);
  box-shadow: var(--shadow);
  font-size: 12px;
}
.aside {
  pointer-events: none;
}
.messages {
  max-height: 24vh;
  padding-block: 2px;
  overflow-y: auto;
}
p + p {
  margin-top: 4px;
}
.trouble .offer {
  max-width: 200px;
  background: var(--surface-raised);
}
</style>
