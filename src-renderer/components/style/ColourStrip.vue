<script setup lang="ts">
defineProps<{ colours: readonly string[] }>()
</script>

<template>
  <div class="strip" aria-hidden="true">
    <span v-for="(colour, at) in colours" :key="at" :style="{ background: colour }" />
  </div>
</template>

<style scoped>
.strip {
  display: flex;
  height: 10px;
  overflow: hidden;
  border-radius: 3px;
}
span {
  flex: 1;
}
</style>
