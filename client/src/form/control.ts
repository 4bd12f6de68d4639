import type { Answer, Field } from '@cofill/shared/model/field.ts'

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

export function jumpToField(fieldId: string): void {
  const row = document.getElementById(elementIdOf(fieldId))
  row?.scrollIntoView({
    block: row.offsetHeight > innerHeight / 2 || row.matches('.section') ? 'start' : 'center',
  })
  const control = row?.querySelector<HTMLElement>('input:enabled, textarea, select:enabled')
  ;(control ?? row)?.focus({ preventScroll: true })
}
