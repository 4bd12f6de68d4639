<script setup lang="ts">
import type { Person, Selection } from '@cofill/shared/model/person.ts'
import { useEventListener, useResizeObserver } from '@vueuse/core'
import { onBeforeUnmount, shallowRef, useTemplateRef, watch } from 'vue'
import { colorStyle } from '../ui/person-color.ts'
import type { TextElement } from './text-binding.ts'
import { TextMirror, type Box } from './text-mirror.ts'

const props = defineProps<{
  control: TextElement
  people: Person[]
  /** Goes up whenever the control's value changes. */
  version: number
  toShown: (selection: Selection) => Selection
}>()

/** The most that the name above a caret takes, in pixels. */
const NAME_WIDTH = 140

type Style = Record<string, string>
const marks = shallowRef<{ person: Person; caret: Style; boxes: Style[]; at: number; isAtEnd: boolean }[]>([])
const layer = useTemplateRef<HTMLElement>('layer')
const copy = useTemplateRef<HTMLElement>('copy')
let mirror: TextMirror | undefined
let frame: number | undefined

function measure(): void {
  frame = undefined
  if (!layer.value || !copy.value) return
  const { control, people, toShown } = props
  const text = (mirror ??= new TextMirror(copy.value))
  text.update(control.value)
  const origin = layer.value.getBoundingClientRect()
  const place = ({ left, top, width, height }: Box): Style => ({
    left: `${left - origin.left - control.scrollLeft}px`,
    top: `${top - origin.top - control.scrollTop}px`,
    width: `${width}px`,
    height: `${height}px`,
  })
  marks.value = people.flatMap((person) => {
    const selection = person.focus?.selection && toShown(person.focus.selection)
    const caret = selection && text.caret(selection.head)
    if (!caret) return []
    const isAtEnd = caret.left - control.scrollLeft > origin.right - NAME_WIDTH
    const boxes = text.selection(selection).map(place)
    return { person, caret: place(caret), boxes, at: selection.head, isAtEnd }
  })
}

function measureSoon(): void {
  frame ??= requestAnimationFrame(measure)
}

watch(() => [props.people, props.version], measureSoon)
useResizeObserver(() => props.control, measureSoon)
useEventListener(() => props.control, 'scroll', measureSoon, { passive: true })
onBeforeUnmount(() => frame !== undefined && cancelAnimationFrame(frame))
</script>

<template>
  <div ref="layer" class="carets" aria-hidden="true">
    <div ref="copy" class="control mirror" :class="{ wraps: control.type === 'textarea' }" dir="auto" />
    <div
      v-for="{ person, caret, boxes, at, isAtEnd } in marks"
      :key="person.id"
      :style="colorStyle(person.color)"
    >
      <span v-for="(box, index) in boxes" :key="index" class="remote-selection" :style="box" />
      <span
        :key="at"
        class="remote-caret"
        :class="{ 'at-end': isAtEnd }"
        :style="caret"
        :data-name="person.name"
      />
    </div>
  </div>
</template>

<style scoped>
.carets {
  position: absolute;
  inset: 0;
  contain: layout size;
  overflow-x: clip;
  pointer-events: none;
}

.mirror {
  visibility: hidden;
  white-space: pre;
}

.mirror.wraps {
  overflow-wrap: break-word;
  white-space: pre-wrap;
}

.wraps > :deep(div) {
  unicode-bidi: plaintext;
}

.remote-selection,
.remote-caret {
  position: absolute;
}

.remote-selection {
  background: var(--person);
  opacity: 0.22;
}

.remote-caret {
  box-shadow: 0 0 0 1px var(--person);
}

/* The name shows while the caret moves, and then gets out of the way of the text. */
.remote-caret::after {
  position: absolute;
  bottom: 100%;
  left: -1px;
  overflow: hidden;
  max-width: 140px;
  padding: 0 var(--s1);
  border-radius: 4px 4px 4px 0;
  animation: rest 0s 2s forwards;
  background: var(--person);
  color: var(--on-color);
  content: attr(data-name);
  font-size: 0.6875rem;
  line-height: 1.35;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.at-end::after {
  right: -1px;
  left: auto;
  border-radius: 4px 4px 0;
}

@keyframes rest {
  to {
    visibility: hidden;
  }
}
</style>
