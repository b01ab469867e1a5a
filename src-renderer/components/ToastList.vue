<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { useTemplateRef, watch } from 'vue'
import { useToastStore } from '../stores/toasts'
import UiButton from './ui/UiButton.vue'
import UiNotice from './ui/UiNotice.vue'

const store = useToastStore()
const list = useTemplateRef('list')

// Only a popover shown after a modal dialog lies above it.
watch(
  () => store.toasts,
  () => {
    if (list.value?.matches(':popover-open')) list.value.hidePopover()
    if (store.toasts.length) list.value?.showPopover()
  },
  { flush: 'post' },
)
</script>

<template>
  <div ref="list" class="toasts stack" popover="manual" aria-live="polite">
    <UiNotice v-for="toast in store.toasts" :key="toast.id" class="toast" :kind="toast.kind">
      {{ toast.message }}
      <template #actions>
        <UiButton variant="ghost" :icon="X" label="Dismiss" @click="store.dismiss(toast.id)" />
      </template>
    </UiNotice>
  </div>
</template>

<style scoped>
.toasts {
  inset: auto 12px 40px auto;
  padding: 0;
  overflow: visible;
  border: 0;
  background: none;
  color: inherit;
  gap: 8px;
  width: 292px;
}
.toast {
  box-shadow: var(--shadow);
}
</style>
