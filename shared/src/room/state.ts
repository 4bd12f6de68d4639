import { answerIn, type Answer, type Field, type Values } from '../model/field.ts'
import type { RoomView, Snapshot } from '../model/room.ts'
import type { Todo } from '../model/todo.ts'
import { PersistentMap } from './persistent-map.ts'

/** A field with its answer. */
export interface Slot {
  readonly field: Field
  readonly generation: number
  readonly answer: Answer | undefined
}

/** A room's state, as `decide` and `apply` see it. It is never changed in place. */
export interface RoomState {
  readonly id: string
  readonly name: string
  readonly seq: number
  readonly form: readonly Field[]
  readonly slots: PersistentMap<Slot>
  /** The length of all answers together, kept so that no keystroke has to add it up. */
  readonly answersLength: number
  readonly todos: readonly Todo[]
  readonly submitted: boolean
}

export function answerLength(answer: Answer | undefined): number {
  if (Array.isArray(answer)) return answer.reduce<number>((sum, option) => sum + String(option).length, 0)
  return typeof answer === 'string' ? answer.length : 0
}

export function answerOf(state: RoomState, fieldId: string): Answer | undefined {
  return state.slots.get(fieldId)?.answer
}

export function textOf(state: RoomState, fieldId: string): string {
  const answer = answerOf(state, fieldId)
  return typeof answer === 'string' ? answer : ''
}

export function fromSnapshot({
  id,
  name,
  seq,
  form,
  values,
  todos,
  submitted,
  generations,
}: Snapshot): RoomState {
  const slots = form.map((field, index) => ({
    field,
    generation: generations[index] ?? 0,
    answer: answerIn(values, field.id),
  }))
  return {
    id,
    name,
    seq,
    form,
    slots: PersistentMap.from(slots.map((slot) => [slot.field.id, slot])),
    answersLength: slots.reduce((sum, slot) => sum + answerLength(slot.answer), 0),
    todos,
    submitted,
  }
}

export function emptyState(id: string, name: string): RoomState {
  return fromSnapshot({
    id,
    name,
    seq: 0,
    form: [],
    values: {},
    todos: [],
    submitted: false,
    generations: [],
  })
}

export function valuesOf(state: RoomState): Values {
  return Object.fromEntries(
    state.form.flatMap(({ id }) => {
      const answer = answerOf(state, id)
      return answer === undefined ? [] : [[id, answer]]
    }),
  )
}

export function toView(state: RoomState): RoomView {
  const { id, name, seq, form, todos, submitted } = state
  return { id, name, seq, form: [...form], values: valuesOf(state), todos: [...todos], submitted }
}

export function toSnapshot(state: RoomState): Snapshot {
  return { ...toView(state), generations: state.form.map(({ id }) => state.slots.get(id)?.generation ?? 0) }
}
