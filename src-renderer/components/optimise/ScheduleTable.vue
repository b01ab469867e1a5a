<script setup lang="ts">
import { ArrowDown, ArrowUp, Plus, RotateCcw, Trash2, X } from 'lucide-vue-next'
import { computed, reactive, shallowRef } from 'vue'
import { addStage, changeStage, moveStage, removeStage, withSettings } from '@core/edit/settings'
import { areaFloor } from '@core/measure/area'
import { scheduleProblems, type ScheduleProblem } from '@core/check/schedule-problems'
import { InputError } from '@core/model/errors'
import { divides, insideCount } from '@core/model/grid'
import { coarsenGrid } from '@core/model/rasterise'
import type { Stage } from '@core/model/schedule'
import { alphaBelowFloor, percentAbove } from '../../format'
import { useModelStore } from '../../stores/model'
import { useProjectStore } from '../../stores/project'
import { useWorkspaceStore } from '../../stores/workspace'
import UiButton from '../ui/UiButton.vue'
import UiInput from '../ui/UiInput.vue'
import UiSelect from '../ui/UiSelect.vue'
import { STAGE_FIELDS, type StageField } from './stage-fields'

const model = useModelStore()
const projects = useProjectStore()
const workspace = useWorkspaceStore()
const focused = shallowRef<{ at: number; field: StageField } | null>(null)
/** What is wrong with text that is being typed, by "stage field". */
const typed = reactive(new Map<string, string>())

/** Null where the stage's grid is at fault. */
const floors = computed(() =>
  model.stages.map(({ grid }) => {
    const fits = grid.rows <= model.grid.rows && grid.cols <= model.grid.cols
    const cells = fits ? insideCount(coarsenGrid(model.grid, grid)) : 0
    return cells < model.labels.length ? null : areaFloor(model.shares, cells)
  }),
)

/** An α under the floor is told in per cent, as it is typed here. */
function inFieldUnits(at: number, { model, bound }: Stage, problem: ScheduleProblem | undefined): string | undefined {
  const floor = floors.value[at]
  const isOfAlpha = problem?.field === 'bound' && model === 'alpha' && bound && !bound.relative && floor !== null
  return (isOfAlpha && alphaBelowFloor(bound.value, floor)) || problem?.message
}

function errorAt(at: number, { key }: StageField) {
  const problem = model.stageProblems.find(({ stage, field }) => stage === at && field === key)
  return typed.get(`${at} ${key}`) ?? inFieldUnits(at, model.stages[at], problem)
}

const error = computed(() => {
  const cells = model.stages.flatMap((_, at) => STAGE_FIELDS.map((field) => ({ at, field })))
  const wrong = [focused.value, ...cells].find(
    (cell) => cell && cell.at < model.stages.length && errorAt(cell.at, cell.field),
  )
  return wrong ? `Stage ${wrong.at + 1}: ${errorAt(wrong.at, wrong.field)}` : null
})
const explanation = computed(() => {
  const stage = focused.value && model.stages[focused.value.at]
  return stage
    ? focused.value!.field.explain(stage)
    : 'The stages run from the top; each goes on from the map of the one before.'
})

/** A grid may be at odds with its neighbours until they are changed too, so it is taken, and marked. */
function checkedParse(at: number, key: keyof Stage, parse: (text: string, stage: Stage) => unknown, text: string) {
  const value = parse(text, model.stages[at])
  const stages = model.stages.map((stage, index) => (index === at ? { ...stage, [key]: value } : stage))
  const { dataset, grid, outline } = model
  const problem = scheduleProblems(stages, { dataset, grid, outline }).find((p) => p.stage === at && p.field === key)
  if (problem && (key !== 'grid' || !divides(stages[at].grid, grid)))
    throw new InputError(inFieldUnits(at, stages[at], problem)!)
  return value
}

const note = (at: number, { key }: StageField, message: string | null) =>
  message ? typed.set(`${at} ${key}`, message) : typed.delete(`${at} ${key}`)
const change = (at: number, { key }: StageField, value: unknown) =>
  projects.edit('change stage', (project) => changeStage(project, at, { [key]: value }))
const move = (from: number, to: number) => projects.edit('move stage', (project) => moveStage(project, from, to))
const remove = (at: number) => projects.edit('remove stage', (project) => removeStage(project, at))
const reset = () => projects.edit('reset schedule', (project) => withSettings(project, { stages: null }))
</script>

<template>
  <section class="schedule" aria-label="Schedule">
    <header class="row">
      <h3>Schedule</h3>
      <span class="hint grow">{{
        model.settings.stages ? 'Your own' : `From the ${model.settings.preset} preset`
      }}</span>
      <UiButton v-if="model.settings.stages" variant="ghost" :icon="RotateCcw" @click="reset"
        >Use the preset’s</UiButton
      >
      <UiButton :icon="Plus" @click="projects.edit('add stage', addStage)">Add stage</UiButton>
      <UiButton variant="ghost" :icon="X" label="Close the schedule" @click="workspace.showsSchedule = false" />
    </header>
    <div class="scroller">
      <table>
        <thead>
          <tr>
            <td class="position" />
            <th v-for="{ key, heading } in STAGE_FIELDS" :key="key" :class="key" scope="col">{{ heading }}</th>
            <td class="actions" />
          </tr>
        </thead>
        <tbody>
          <tr v-for="(stage, at) in model.stages" :key="at">
            <th scope="row" class="number">{{ at + 1 }}</th>
            <td
              v-for="field in STAGE_FIELDS"
              :key="field.key"
              :title="field.kinds?.includes(stage.kind) === false ? undefined : field.explain(stage)"
              @focusin="focused = { at, field }"
              @focusout="focused = null"
            >
              <span v-if="field.kinds?.includes(stage.kind) === false" class="unused">–</span>
              <UiSelect
                v-else-if="'options' in field"
                :aria-label="`${field.heading} of stage ${at + 1}`"
                :aria-invalid="Boolean(errorAt(at, field))"
                :options="field.options"
                :model-value="stage[field.key] as string"
                @update:model-value="change(at, field, $event)"
              />
              <div v-else class="row">
                <UiInput
                  :aria-label="`${field.heading} of stage ${at + 1}`"
                  :aria-invalid="Boolean(errorAt(at, field))"
                  :placeholder="field.key === 'bound' ? 'auto' : undefined"
                  :text="field.text(stage)"
                  :parse="(text: string) => checkedParse(at, field.key, field.parse, text)"
                  @commit="change(at, field, $event)"
                  @problem="note(at, field, $event)"
                />
                <span
                  v-if="field.key === 'bound' && stage.model === 'alpha' && floors[at] !== null"
                  class="hint number"
                  title="The area floor: the least area error that whole cells allow on this grid"
                  >floor {{ percentAbove(floors[at]) }}</span
                >
              </div>
            </td>
            <td class="number">
              <UiButton
                variant="ghost"
                :icon="ArrowUp"
                :label="`Move stage ${at + 1} up`"
                :disabled="!at"
                @click="move(at, at - 1)"
              />
              <UiButton
                variant="ghost"
                :icon="ArrowDown"
                :label="`Move stage ${at + 1} down`"
                :disabled="at === model.stages.length - 1"
                @click="move(at, at + 1)"
              />
              <UiButton
                variant="ghost"
                :icon="Trash2"
                :label="`Remove stage ${at + 1}`"
                :disabled="model.stages.length < 2"
                @click="remove(at)"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="error" class="hint error" role="alert">{{ error }}</p>
    <p v-else class="hint">{{ explanation }}</p>
  </section>
</template>

<style scoped>
.schedule {
  display: flex;
  flex-direction: column;
  gap: 2px;
  max-height: 38vh;
  padding: 8px 8px 8px 14px;
  border-top: 1px solid var(--border);
  --control-height: 26px;
}
.scroller {
  min-height: 0;
  overflow: auto;
}
table {
  width: 100%;
  max-width: 1100px;
  border-collapse: collapse;
  table-layout: fixed;
  font-size: 12px;
}
th {
  color: var(--text-muted);
  font-weight: 500;
  text-align: left;
}
th,
td {
  padding: 2px;
  vertical-align: middle;
}
thead th {
  padding-left: 10px;
  white-space: nowrap;
}
td .row {
  gap: 5px;
}
.position {
  width: 16px;
}
.kind {
  width: 15.5%;
}
.grid {
  width: 9.5%;
}
.mu {
  width: 5.5%;
}
.iterations {
  width: 8.5%;
}
.model {
  width: 6.5%;
}
.repair {
  width: 13%;
}
.budget {
  width: 8%;
}
.actions {
  width: 84px;
}
td :deep(.button) {
  vertical-align: middle;
}
.unused {
  padding-left: 9px;
  color: var(--border-strong);
}
p {
  padding-top: 4px;
}
.error {
  color: var(--danger);
}
</style>
