import type { Field } from '../model/field.ts'
import { keyOf } from '../model/form-tree.ts'
import { isObject } from '../model/json.ts'
import { holdsFields, isProperty, isTextKind, kindOf } from '../model/kinds.ts'
import { finish, type Steps } from '../model/work/steps.ts'
import { readJsonAnswer } from '../rules/json-answer.ts'
import { Reading } from './reading.ts'
import { childrenOf, rowsOf, topSlots, walk, type Sheet } from './slots.ts'
import type { Slot } from './state.ts'

// `data` is a view: the answers that are shown, nested as the form's JSON Schema describes them.

function emptyValue(field: Field): unknown {
  return ['options', 'files', 'rows'].includes(kindOf(field).holds) ? [] : isTextKind(field.kind) ? '' : null
}

export function blankOf(field: Field): unknown {
  return field.blank === 'empty' ? (emptyValue(field) ?? '') : field.blank && null
}

/** Nothing, where it is left out. */
function* valueAt(reading: Reading, slot: Slot): Steps<unknown> {
  const { field, answer } = slot
  const isThere =
    reading.isAnswered(slot) ||
    (field.kind === 'group' && !field.optional && (field.required ?? field.isValue))
  yield 2 + reading.spent()
  if (!isThere) return blankOf(field)
  if (field.kind === 'group') return yield* objectOf(reading, childrenOf(reading.sheet, slot), false)
  if (field.kind === 'json' && typeof answer === 'string') {
    const json = readJsonAnswer(field, answer)
    yield answer.length / 20
    return 'value' in json ? json.value : answer
  }
  if (field.kind !== 'list') return answer
  const rows: unknown[] = []
  for (const row of rowsOf(slot)) rows.push(yield* objectOf(reading, childrenOf(reading.sheet, slot, row)))
  return rows
}

function* objectOf(reading: Reading, slots: Slot[], keepsPlace = true): Steps<unknown> {
  const entries: [string, unknown][] = []
  for (const slot of slots) {
    const { field } = slot
    if (!isProperty(field) || field.isSwitch || !reading.isShown(slot)) continue
    const value = yield* valueAt(reading, slot)
    // A row that is still empty keeps its place, so that pointers count rows as people do.
    if (field.isValue) return value === undefined && keepsPlace ? emptyValue(field) : value
    if (value !== undefined) entries.push([keyOf(field), value])
  }
  return Object.fromEntries(entries)
}

export function dataOf(sheet: Sheet): Steps<unknown> {
  return objectOf(new Reading(sheet), topSlots(sheet))
}

export function rowData(reading: Reading, list: Slot, row: string): unknown {
  return finish(objectOf(reading, childrenOf(reading.sheet, list, row)))
}

/** JSON in which equal values read the same, whatever the order of their properties. */
export function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`
  if (!isObject(value)) return JSON.stringify(value) ?? ''
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`)
    .join()}}`
}

export function rowText(reading: Reading, list: Slot, row: string): string {
  return canonical(rowData(reading, list, row))
}

/** Whether `data` is just `values`, as in every form of release 0.1.0. */
export function isFlat(form: readonly Field[]): boolean {
  return form.every(
    (field) => !holdsFields(field.kind) && field.kind !== 'json' && !field.showWhen && !field.isValue,
  )
}

/** The slots that no condition hides, in the form's order. */
export function* shownSlots(sheet: Sheet): Steps<Slot[]> {
  const reading = new Reading(sheet)
  const slots: Slot[] = []
  for (const slot of walk(sheet, undefined, (one) => reading.isShown(one))) {
    slots.push(slot)
    yield 1 + reading.spent()
  }
  return slots
}
