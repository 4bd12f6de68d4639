import type { Answer, Field } from '@cofill/shared/model/field.ts'
import { treeOf } from '@cofill/shared/model/form-tree.ts'
import { nextTick, shallowRef, type InjectionKey } from 'vue'
import { useRoomStore } from '../stores/room.ts'

/** What every kind's control gets. The attributes that name and describe it arrive as `$attrs`. */
export interface ControlProps {
  field: Field
  answer: Answer | undefined
  readonly: boolean
}

/** A field id may hold any character, and an element id may not. */
export function elementIdOf(fieldId: string): string {
  return `field-${encodeURIComponent(fieldId)}`
}

export const SHOW_TODO: InjectionKey<(id: string) => void> = Symbol('show todo')
export const SHOW_HISTORY: InjectionKey<(fieldId: string) => void> = Symbol('show history')

/** The top field that someone has asked to go to. Its block draws itself. */
export const wantedQuestion = shallowRef<string>()

export function jumpToField(fieldId: string): void {
  const tree = treeOf(useRoomStore().form)
  const field = tree.field(fieldId)
  wantedQuestion.value = (field && tree.ancestors(field)[0]?.id) ?? fieldId
  void nextTick(() => focusField(fieldId))
}

function focusField(fieldId: string): void {
  const row = document.getElementById(elementIdOf(fieldId))
  row?.scrollIntoView({
    block: row.offsetHeight > innerHeight / 2 || row.matches('.section') ? 'start' : 'center',
  })
  const control = row?.querySelector<HTMLElement>('input:enabled, textarea, select:enabled')
  ;(control ?? row)?.focus({ preventScroll: true })
}
