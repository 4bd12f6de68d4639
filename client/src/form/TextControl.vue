<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef } from 'vue'
import { usePeopleStore } from '../stores/people.ts'
import type { ControlProps } from './control.ts'
import RemoteCarets from './RemoteCarets.vue'
import { TextBinding, type TextElement } from './text-binding.ts'
import { useTypingStore } from './typing.ts'

defineOptions({ inheritAttrs: false })
const { field } = defineProps<ControlProps>()
const people = usePeopleStore()
const typing = useTypingStore()
const control = useTemplateRef<TextElement>('control')
const binding = shallowRef<TextBinding>()
const version = shallowRef(0)
const others = computed(() => people.byField.get(field.id))

// `type="email"` and `type="url"` have no selection API, and trim their value.
const hints = computed(() =>
  field.kind === 'email' || field.kind === 'url'
    ? ({
        inputmode: field.kind,
        autocomplete: field.kind,
        autocapitalize: 'none',
        spellcheck: false,
      } as const)
    : {},
)

const needsGrowing = field.kind === 'longtext' && !CSS.supports('field-sizing', 'content')

function onShown(): void {
  version.value++
  const element = control.value
  if (!needsGrowing || !element?.parentElement) return
  // The wrapper keeps its height while the textarea is measured, or the page would scroll.
  const { style } = element.parentElement
  style.minHeight = `${element.offsetHeight}px`
  element.style.height = '0'
  element.style.height = `${element.scrollHeight + element.offsetHeight - element.clientHeight}px`
  style.minHeight = ''
}

if (needsGrowing) useEventListener('resize', onShown)
onMounted(() => {
  if (control.value) binding.value = new TextBinding(control.value, typing.sourceOf(field.id), onShown)
  if (needsGrowing) onShown()
})
onBeforeUnmount(() => binding.value?.destroy())
</script>

<template>
  <div class="text-control">
    <textarea
      v-if="field.kind === 'longtext'"
      ref="control"
      v-bind="$attrs"
      class="control"
      dir="auto"
      :readonly
    />
    <input
      v-else
      ref="control"
      v-bind="{ ...$attrs, ...hints }"
      class="control"
      type="text"
      dir="auto"
      :readonly
    />
    <RemoteCarets
      v-if="others && control && binding"
      :control
      :people="others"
      :version
      :to-shown="binding.toShown"
    />
  </div>
</template>

<style scoped>
.text-control {
  position: relative;
}

textarea {
  overflow: hidden;
  overflow-wrap: break-word;
}
</style>
