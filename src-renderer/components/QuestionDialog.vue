<script setup lang="ts">
import { useQuestionStore } from '../stores/question'
import UiButton from './ui/UiButton.vue'
import UiDialog from './ui/UiDialog.vue'

const question = useQuestionStore()
</script>

<template>
  <UiDialog v-if="question.open" :title="question.open.title" :width="420" @close="question.answer(false)">
    <p>{{ question.open.detail }}</p>
    <template #footer>
      <UiButton autofocus @click="question.answer(false)">{{ question.open.decline }}</UiButton>
      <UiButton variant="primary" @click="question.answer(true)">{{ question.open.accept }}</UiButton>
    </template>
  </UiDialog>
</template>
