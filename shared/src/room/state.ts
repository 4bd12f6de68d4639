import { answerIn, type Answer, type Field, type Values } from '../model/field.ts'
import type { FileInfo } from '../model/file.ts'
import type { RoomView, Snapshot } from '../model/room.ts'
import type { Todo } from '../model/todo.ts'
import { FieldList } from './field-list.ts'
import { PersistentMap } from './persistent-map.ts'

/** A field with its answer. */
export interface Slot {
  readonly field: Field
  readonly generation: number
  readonly answer: Answer | undefined
}

export interface StateParts {
  readonly id: string
  readonly name: string
  readonly seq: number
  readonly fields: FieldList
  readonly slots: PersistentMap<Slot>
  /** The length of all answers together, kept so that no keystroke has to add it up. */
  readonly answersLength: number
  readonly todos: readonly Todo[]
  readonly submitted: boolean
  readonly original: FileInfo | undefined
}

/** A room's state, as `decide` and `apply` see it. It is never changed in place. */
export class RoomState implements StateParts {
  readonly id
  readonly name
  readonly seq
  readonly fields
  readonly slots
  readonly answersLength
  readonly todos
  readonly submitted
  readonly original

  constructor(parts: StateParts) {
    this.id = parts.id
    this.name = parts.name
    this.seq = parts.seq
    this.fields = parts.fields
    this.slots = parts.slots
    this.answersLength = parts.answersLength
    this.todos = parts.todos
    this.submitted = parts.submitted
    this.original = parts.original
  }

  /** Each group stands right in front of what it holds. */
  get form(): readonly Field[] {
    return this.fields.all
  }

  with(changes: Partial<StateParts>): RoomState {
    return new RoomState({ ...this, ...changes })
  }
}

/** Each pick of a multiple choice takes memory beyond its text. */
const LENGTH_OF_PICK = 8

export function answerLength(answer: Answer | undefined): number {
  if (Array.isArray(answer))
    return answer.reduce<number>((sum, option) => sum + String(option).length + LENGTH_OF_PICK, 0)
  return typeof answer === 'string' ? answer.length : 0
}

export function answerOf(state: RoomState, fieldId: string): Answer | undefined {
  return state.slots.get(fieldId)?.answer
}

export function textOf(state: RoomState, fieldId: string): string {
  const answer = answerOf(state, fieldId)
  return typeof answer === 'string' ? answer : ''
}

export function fromSnapshot({ form, values, generations, original, ...rest }: Snapshot): RoomState {
  const slots = form.map((field, index) => ({
    field,
    generation: generations[index] ?? 0,
    answer: answerIn(values, field.id),
  }))
  return new RoomState({
    ...rest,
    fields: new FieldList(form),
    slots: PersistentMap.from(slots.map((slot) => [slot.field.id, slot])),
    answersLength: slots.reduce((sum, slot) => sum + answerLength(slot.answer), 0),
    original,
  })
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
  const values: Values = {}
  for (const { id } of state.form) {
    const answer = answerOf(state, id)
    if (answer !== undefined) values[id] = answer
  }
  return values
}

export function toView(state: RoomState): RoomView {
  const { id, name, seq, form, todos, submitted, original } = state
  return {
    id,
    name,
    seq,
    form: [...form],
    values: valuesOf(state),
    todos: [...todos],
    submitted,
    ...(original && { original }),
  }
}

export function toSnapshot(state: RoomState): Snapshot {
  return { ...toView(state), generations: state.form.map(({ id }) => state.slots.get(id)?.generation ?? 0) }
}
