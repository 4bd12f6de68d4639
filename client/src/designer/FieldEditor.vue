<script setup lang="ts">
import { settingsOf, type Field, type FieldSetting } from '@cofill/shared/model/field.ts'
import { FIELD_KINDS, KINDS } from '@cofill/shared/model/kinds.ts'
import { parseNumber } from '@cofill/shared/rules/number-input.ts'
import { isChecked } from '../ui/input.ts'
import DefaultEditor from './DefaultEditor.vue'
import { useDesign } from './design.ts'
import OptionsEditor from './OptionsEditor.vue'
import SettingInput from './SettingInput.vue'
import { DAY_SETTINGS, NUMBER_SETTINGS } from './settings.ts'

const { field } = defineProps<{ field: Field }>()
const design = useDesign()
const has = (setting: FieldSetting): boolean => settingsOf(field.kind).includes(setting)

function saveNumber(setting: FieldSetting, text: string): string | undefined {
  const reading = parseNumber(text)
  return 'message' in reading ? reading.message : design.update(field.id, { [setting]: reading.value })
}

async function changeKind({ target }: Event): Promise<void> {
  if (!(target instanceof HTMLSelectElement)) return
  const kind = FIELD_KINDS.find((known) => known === target.value)
  // The choice shows again only once it has been made.
  target.value = field.kind
  if (kind) await design.changeKind(field, kind)
}
</script>

<template>
  <div class="stack">
    <div class="columns">
      <SettingInput
        label="Label"
        :value="field.label"
        :save="(label) => design.update(field.id, { label })"
      />
      <label class="label">
        Kind
        <select class="control" :value="field.kind" @change="changeKind">
          <option v-for="({ name }, kind) in KINDS" :key="kind" :value="kind">{{ name }}</option>
        </select>
      </label>
    </div>
    <SettingInput
      label="Help text"
      multiline
      :value="field.help ?? ''"
      :save="(help) => design.update(field.id, { help: help.trim() || null })"
    />
    <OptionsEditor v-if="has('options')" :field />
    <div v-if="has('required')" :key="field.kind" class="columns">
      <template v-for="[setting, label] in NUMBER_SETTINGS" :key="setting">
        <SettingInput
          v-if="has(setting)"
          :label
          :value="String(field[setting] ?? '')"
          :save="(text) => saveNumber(setting, text)"
        />
      </template>
      <SettingInput
        v-if="has('pattern')"
        label="Pattern (a regular expression)"
        :value="field.pattern ?? ''"
        :save="(pattern) => design.update(field.id, { pattern: pattern || null })"
      />
      <template v-if="has('earliest')">
        <SettingInput
          v-for="(label, setting) in DAY_SETTINGS"
          :key="setting"
          :label
          type="date"
          :value="field[setting] ?? ''"
          :save="(day) => design.update(field.id, { [setting]: day || null })"
        />
      </template>
      <DefaultEditor :field />
    </div>
    <div v-if="has('required')" class="row checks">
      <label class="check"
        ><input
          type="checkbox"
          :checked="field.required"
          @change="design.update(field.id, { required: isChecked($event) || null })"
        />
        Required</label
      >
      <label v-if="has('integer')" class="check"
        ><input
          type="checkbox"
          :checked="field.integer"
          @change="design.update(field.id, { integer: isChecked($event) || null })"
        />
        Whole numbers only</label
      >
    </div>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
  gap: var(--s4);
}

.checks {
  gap: var(--s1) var(--s5);
}
</style>
