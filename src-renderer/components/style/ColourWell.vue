<script setup lang="ts">
defineProps<{ label: string; colour: string; disabled?: boolean }>()
defineEmits<{ choose: [colour: string] }>()
</script>

<template>
  <input
    type="color"
    :aria-label="label"
    :title="label"
    :value="colour"
    :disabled="disabled"
    @change="$emit('choose', ($event.target as HTMLInputElement).value)"
  />
</template>

<style scoped>
input {
  flex: none;
  width: 20px;
  height: 20px;
  padding: 0;
  border: 0;
  background: none;
  opacity: 1;
}
input:enabled {
  cursor: pointer;
}
input::-webkit-color-swatch-wrapper {
  padding: 0;
}
input::-webkit-color-swatch {
  border: 1px solid var(--border-strong);
  border-radius: 4px;
}
</style>
