<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ label: string; hint?: string; warning?: string | null; error?: string | null }>()
const noteId = useId()
</script>

<template>
  <div class="field">
    <label>
      <span class="name">{{ label }}</span>
      <slot :note-id="noteId" />
    </label>
    <p v-if="error" :id="noteId" class="hint error" role="alert">{{ error }}</p>
    <p v-else-if="warning" :id="noteId" class="hint warning" role="status">{{ warning }}</p>
    <p v-else-if="hint" :id="noteId" class="hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field,
label {
  display: flex;
  flex-direction: column;
  gap: 4px;
  min-width: 0;
}
.name {
  font-size: 12px;
  font-weight: 600;
}
.warning {
  color: var(--warning);
}
.error {
  color: var(--danger);
}
</style>
